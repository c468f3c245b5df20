"""Texts → vectors that lie close together if the texts mean much the same."""

import hashlib
import os
import sqlite3
import sys
import warnings
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from tqdm import tqdm

from orthonmf.errors import InputError

DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2"
_REVISION = "751bff37182d3f1213fa05d7196b954e230abad9"
_CHECKSUM = "80f4ac48976a8863ccb0256d48a3bf60237ba4e6acf5c4e02c9ae5156872e5f7"
_NETWORKS = ("onnx/model_quantized.onnx", "onnx/model.onnx", "model_quantized.onnx", "model.onnx")
_TOKENIZER = "tokenizer.json"

_MOST_TOKENS = 256
_MOST_CHARACTERS = 10_000  # far more than those tokens take, and spares tokenizing a whole book
_STORED = np.dtype("<f2")  # fresh vectors are rounded alike, so the cache changes no result
_BETWEEN_SAVES = 256  # texts


class SentenceModel:
    """A sentence model in ONNX form, which runs on this machine.

    Parameters
    ----------
    name : str or Path, optional
        A folder with `tokenizer.json` and `model.onnx` or `model_quantized.onnx` (which may be in
        `onnx/`), or the name of such a model on Hugging Face, which is downloaded once. The
        default is all-MiniLM-L6-v2.
    checksum : str, optional
        The `checksum` of a model used earlier. A model that differs from it is refused.

    Attributes
    ----------
    name : str
        The name on Hugging Face, or the folder's full path.
    checksum : str
        SHA-256 of the model's files. Models with one checksum give the same vectors.
    english_only : bool
        Whether this is the default model, which knows only English.

    Examples
    --------
    >>> texts = ["card declined", "payment refused", "lovely weather"]
    >>> a, b, c = SentenceModel().embed(texts)  # doctest: +SKIP
    >>> bool(a @ b > a @ c)  # doctest: +SKIP
    True
    """

    def __init__(self, name: str | Path | None = None, checksum: str | None = None) -> None:
        if not all(
            map(find_spec, ("onnxruntime", "tokenizers", "huggingface_hub", "platformdirs"))
        ):
            raise InputError(
                "clustering by meaning needs the extra `meaning`; "
                "in orthonmf's folder, run: pip install '.[meaning]'"
            )
        self.name = str(name or DEFAULT_MODEL)
        if name and (folder := Path(name).expanduser()).is_dir():
            self.name, (network, tokenizer) = str(folder.resolve()), _files_in(folder)
        else:
            network, tokenizer = _files_from_hub(self.name)

        # A large network keeps its weights beside it, in `model.onnx_data`.
        self.checksum = _checksum([*sorted(network.parent.glob(f"{network.name}*")), tokenizer])
        self.english_only = self.checksum == _CHECKSUM
        # Hugging Face's cache links to the bytes from MODEL/snapshots/REVISION.
        cure = (
            f"delete {tokenizer.parents[2]} to have it downloaded again"
            if not Path(self.name).is_absolute()
            else "copy or export it again"
        )
        if self.name == DEFAULT_MODEL and not self.english_only:
            raise InputError(f"{self.name}: the sentence model is damaged (wrong checksum); {cure}")
        if checksum not in (None, self.checksum):
            raise InputError(
                f"{self.name}: not the sentence model that the clusters were made with; "
                "give that one with --meaning-model, or run `orthonmf cluster` again"
            )
        try:
            self._load(network, tokenizer)
            self._width = len(self._vector("A trial."))
        except Exception as error:  # onnxruntime's errors have no narrower base
            cause = " ".join(str(error).split())[:200]
            raise InputError(
                f"{self.name}: damaged, or not a sentence model ({cause}); {cure}"
            ) from error

    def embed(self, texts: Sequence[str], n_jobs: int | None = -1) -> np.ndarray:
        """Each text's vector, from its first 256 tokens.

        A vector depends on its own text alone. It is kept in `cache_folder()` under a hash of the
        text, so that no text is embedded twice.

        Parameters
        ----------
        texts : sequence of str
        n_jobs : int, default -1
            How many threads to use; -1 is one for each core. The result does not depend on it.

        Returns
        -------
        ndarray of float32, texts × dimensions
            Rows of length 1, or of zeros for a text without a letter.
        """
        from joblib import effective_n_jobs

        places: dict[str, int] = {}
        rows = [places.setdefault(_start_of(text), len(places)) for text in texts]
        distinct = list(places)
        vectors = np.zeros((len(distinct), self._width), _STORED)
        with (
            closing(_Cache(cache_folder() / f"vectors-1-{self.checksum[:16]}.sqlite")) as cache,
            ThreadPoolExecutor(effective_n_jobs(n_jobs)) as threads,
        ):
            missing = []
            for place, text in enumerate(distinct):
                if len(stored := cache.get(text)) == vectors[place].nbytes:
                    vectors[place] = np.frombuffer(stored, _STORED)
                elif any(map(str.isalpha, text)):
                    missing.append(place)
            with tqdm(
                desc="Embedding", total=len(missing), unit=" texts", leave=False, disable=None
            ) as progress:
                for start in range(0, len(missing), _BETWEEN_SAVES):
                    some = missing[start : start + _BETWEEN_SAVES]
                    fresh = threads.map(self._vector, [distinct[place] for place in some])
                    for place, vector in zip(some, fresh, strict=True):
                        vectors[place] = vector
                        progress.update()
                    cache.add((distinct[place], vectors[place].tobytes()) for place in some)
        return vectors[rows].astype(np.float32)

    def _load(self, network: Path, tokenizer: Path) -> None:
        # Unless told before it starts, onnxruntime reports its use to Microsoft.
        os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
        import onnxruntime
        from tokenizers import Tokenizer, Truncation

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # the threads take a text each
        options.log_severity_level = 4  # its errors are raised, and need not be printed too
        self._session = onnxruntime.InferenceSession(network, options, ["CPUExecutionProvider"])
        self._inputs = [each.name for each in self._session.get_inputs()]
        outputs = [each.name for each in self._session.get_outputs()]
        self._output = "sentence_embedding" if "sentence_embedding" in outputs else outputs[0]

        settings = Tokenizer.from_file(str(tokenizer))
        settings.padding, settings.truncation = None, Truncation(max_length=_MOST_TOKENS)
        self._tokenizer = settings.compile()

    def _vector(self, text: str) -> np.ndarray:
        """One text at a time: a quantized network scales its numbers by the largest in the batch,
        so texts that shared a batch would change each other's vectors."""
        ids = np.array([self._tokenizer.encode(text).ids], np.int64)
        given = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": 0 * ids}
        [output] = self._session.run([self._output], {name: given[name] for name in self._inputs})
        vector = output.reshape(-1, output.shape[-1]).mean(axis=0, dtype=float)  # over the tokens
        return vector / (np.linalg.norm(vector) or 1)


def cache_folder() -> Path:
    """Where vectors are kept: `ORTHONMF_CACHE`, or else the user's cache folder."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("ORTHONMF_CACHE") or user_cache_path("orthonmf", appauthor=False))


def _start_of(text: str) -> str:
    return text.strip()[:_MOST_CHARACTERS].encode(errors="replace").decode()


def _checksum(files: list[Path]) -> str:
    digest = hashlib.sha256()
    for file in files:
        with file.open("rb") as stream:
            digest.update(hashlib.file_digest(stream, "sha256").digest())
    return digest.hexdigest()


def _files_in(folder: Path) -> tuple[Path, Path]:
    for network in _NETWORKS:
        if (folder / network).is_file() and (folder / _TOKENIZER).is_file():
            return folder / network, folder / _TOKENIZER
    raise InputError(f"{folder}: a sentence model's folder must have {_TOKENIZER} and model.onnx")


def _files_from_hub(name: str) -> tuple[Path, Path]:
    """The network is used only if the files are not in Hugging Face's cache."""
    from huggingface_hub import errors, get_hf_file_metadata, hf_hub_download, hf_hub_url

    revision = _REVISION if name == DEFAULT_MODEL else None

    def files(offline: bool) -> tuple[Path, Path] | None:
        def fetch(file: str) -> Path:
            if not offline:  # fails at once without a network, where the download would retry
                get_hf_file_metadata(hf_hub_url(name, file, revision=revision))
            return Path(hf_hub_download(name, file, revision=revision, local_files_only=offline))

        absent = errors.LocalEntryNotFoundError if offline else errors.RemoteEntryNotFoundError
        for network in _NETWORKS[:1] if name == DEFAULT_MODEL else _NETWORKS:
            with suppress(absent):
                return fetch(network), fetch(_TOKENIZER)
        return None

    try:
        if not (found := files(offline=True)):
            notice = f"downloading the sentence model {name} from Hugging Face, this once"
            print(f"orthonmf: {notice}; your documents stay on this machine", file=sys.stderr)
            found = files(offline=False)
    except (errors.HFValidationError, errors.RepositoryNotFoundError) as error:
        raise InputError(f"{name}: no such folder, and no such model on Hugging Face") from error
    except Exception as error:  # the hub passes on its HTTP library's errors, which it has changed
        raise InputError(
            f"{name}: could not download the sentence model ({type(error).__name__}); connect to "
            "the internet for one run, or give a folder that has the model with --meaning-model"
        ) from error
    if not found:
        raise InputError(f"{name}: has no {_TOKENIZER} or no model.onnx; choose an ONNX model")
    return found


class _Cache:
    """Vectors by the hash of their text. SQLite keeps the file whole if a run is killed, or if two
    run at once. If the file cannot be used, the run goes on without it."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._database: sqlite3.Connection | None = None
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(mode=0o600)  # a vector gives away what its text is about
            self._database = sqlite3.connect(path, timeout=30)
            self._database.execute("CREATE TABLE IF NOT EXISTS vectors (hash PRIMARY KEY, vector)")
        except (OSError, sqlite3.Error) as error:
            self._give_up(error)

    def get(self, text: str) -> bytes:
        try:
            query = "SELECT vector FROM vectors WHERE hash = ?"
            row = self._database and self._database.execute(query, [self._hash(text)]).fetchone()
        except sqlite3.Error as error:
            self._give_up(error)
            return b""
        return row[0] if row else b""

    def add(self, pairs: Iterable[tuple[str, bytes]]) -> None:
        try:
            if self._database:
                rows = [(self._hash(text), vector) for text, vector in pairs]
                self._database.executemany("REPLACE INTO vectors VALUES (?, ?)", rows)
                self._database.commit()
        except sqlite3.Error as error:
            self._give_up(error)

    def close(self) -> None:
        if self._database:
            self._database.close()
        self._database = None

    def _give_up(self, error: Exception) -> None:
        self.close()
        warnings.warn(
            f"{self._path}: cannot keep the vectors for the next run ({error}); delete the file if "
            "it is damaged, or set ORTHONMF_CACHE to another folder",
            stacklevel=1,
        )

    @staticmethod
    def _hash(text: str) -> bytes:
        return hashlib.sha256(text.encode()).digest()
