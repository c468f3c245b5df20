import json

import pytest

from orthonmf.paper.pipeline.outdated import Outputs

FILES = {"main": "tables/1.csv", "quality": "quality/a.csv", "speed": "speed/deep/b.csv"}


@pytest.fixture
def run(tmp_path):
    def run(target, seed=0, trials=1, contents="corpus"):
        """Speed depends on the corpus alone; quality also on the seed and its own trials."""
        stages = {"main": [seed], "quality": [seed, trials], "speed": []}
        receipts = {k: tmp_path / "work" / f"{k}-{[*v, contents]}" for k, v in stages.items()}
        made = {receipts[name]: [tmp_path / file] for name, file in FILES.items()}
        settings = {"seed": seed, "quality": {"trials": trials}}
        outputs = Outputs(tmp_path, made, [tmp_path / FILES["main"]], settings, contents)
        for file in receipts[target], tmp_path / FILES[target]:
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f"seed {seed}")
        return outputs.settle()

    for target in FILES:
        assert run(target) == []
    return run


def test_a_shared_setting_moves_what_depends_on_it_until_that_is_made_again(run, tmp_path):
    (note,) = run("main", seed=1)
    assert str(tmp_path / "outdated/quality") in note
    assert (tmp_path / "outdated/quality/a.csv").read_text() == "seed 0"
    assert not (tmp_path / "quality").exists()
    assert (tmp_path / FILES["speed"]).exists()
    assert run("quality", seed=1) == []
    assert not (tmp_path / "outdated").exists()


def test_so_does_another_corpus_and_the_users_files_stay(run, tmp_path):
    (tmp_path / "speed/notes.txt").write_text("mine")
    assert len(run("main", contents="edited")) == 2
    assert [file.name for file in tmp_path.glob("[qs]*/*")] == ["notes.txt"]


@pytest.mark.parametrize(("target", "change"), [("main", {"trials": 2}), ("quality", {"seed": 1})])
def test_a_targets_own_settings_and_the_default_target_get_only_a_note(
    run, tmp_path, target, change
):
    (note,) = run(target, **change)
    assert "other settings" in note
    assert all((tmp_path / file).exists() for file in FILES.values())


@pytest.mark.parametrize("seed", [0, 1])
def test_a_folder_of_the_first_release_is_judged_by_its_provenance(run, tmp_path, seed):
    for file in tmp_path.glob("work/*"):
        file.unlink()
    (tmp_path / "provenance.json").write_text(json.dumps({"config": {"seed": 0}}))
    assert len(run("main", seed=seed)) == 2
    assert (tmp_path / FILES["quality"]).exists() == (seed == 0)
