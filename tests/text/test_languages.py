"""Names, stop lists, stemmers and detection. The sentences are model-written."""

import csv
import gzip
import random

import pytest
import stopwords

from orthonmf.text.detection import detect_languages
from orthonmf.text.languages import language_name, stem_function
from orthonmf.text.words import Tokenization, count_words

SENTENCES = {
    "english": [
        "The parcel came two days late and the box was damaged",
        "My battery is empty after three hours",
        "They charged my card twice for one order",
    ],
    "german": [
        "Das Paket kam zwei Tage zu spät und war beschädigt",
        "Der Akku ist nach drei Stunden leer",
        "Meine Karte wurde für eine Bestellung doppelt belastet",
    ],
    "spanish": [
        "El paquete llegó con dos días de retraso y estaba dañado",
        "La batería se agota después de tres horas",
        "Me cobraron dos veces por el mismo pedido",
    ],
    "portuguese": [
        "A encomenda chegou com dois dias de atraso e não estava inteira",
        "A bateria acaba depois de três horas",
        "Cobraram duas vezes no meu cartão",
    ],
    "czech": [
        "Balík přišel o dva dny později a byl poškozený",
        "Baterie je po třech hodinách úplně vybitá",
        "Za jednu objednávku mi strhli peníze dvakrát",
    ],
    "ukrainian": [
        "Посилка прийшла на два дні пізніше і була пошкоджена",
        "Батарея розряджається за три години",
        "З моєї картки двічі зняли гроші",
    ],
    "greek": [
        "Το δέμα ήρθε με δύο μέρες καθυστέρηση",
        "Η μπαταρία αδειάζει μετά από τρεις ώρες",
        "Χρέωσαν την κάρτα μου δύο φορές",
    ],
    "chinese": [
        "包裹晚到了两天而且箱子已经损坏",
        "电池用三个小时就没有电了",
        "同一个订单从我的卡里扣了两次钱",
    ],
    "japanese": [
        "荷物が二日遅れて届き、箱が壊れていました",
        "電池が三時間でなくなってしまいます",
        "一つの注文でカードに二回請求されました。返金してください",
    ],
    "thai": [
        "พัสดุมาถึงช้าไปสองวันและกล่องเสียหาย",
        "แบตเตอรี่หมดภายในสามชั่วโมง",
        "บัตรของฉันถูกเรียกเก็บเงินสองครั้งสำหรับคำสั่งซื้อเดียว",
    ],
}


def words(text, language):
    return set(count_words([text], Tokenization(language, stemmer="none")).words)


def test_names_and_codes():
    for code, name in stopwords.LANGUAGE_MAPPING.items():  # those of the first release
        assert language_name(code) == language_name(name) == name.replace("ukran", "ukrain")
    spellings = ["de_AT.UTF-8", " Deutsch", "zh-Hant", "pt_PT", "pt_br", "nb"]
    expected = ["german", "german", "chinese", "portuguese", "brazilian", "norwegian"]
    assert list(map(language_name, spellings)) == expected


@pytest.mark.parametrize(
    ("language", "function_words", "content_words"),
    [
        ("es", "de que también tambien están", "trabajo trabajar empleo tiempo estado verdad"),
        ("it", "della perché perche sono", "lavoro casa tempo governo stato persone"),
        ("pt-BR", "não nao você pelos", "trabalho tempo pessoas estado sistema valor"),
        ("el", "είναι ΕΙΝΑΙ της στην δεν ένας", "δουλειά χρόνος"),
        ("uk", "що він її які від є", "робота час рік"),
        ("cs", "se na že jsem který když", "práce byt článek zprávy"),
        ("ro", "și şi si în fără", "muncă timp"),
        ("ru", "её ее ещё еще", "работа время человек"),
        ("zh", "的 我们 我們 因为", "工作 时间 公司"),
        ("ja", "これ です から", "仕事 時間"),
        ("th", "และ ของ ครับ", "งาน เวลา"),
    ],
)
def test_a_stop_list_has_function_words_only(language, function_words, content_words):
    assert words(f"{function_words} {content_words}", language) == set(content_words.split())


@pytest.mark.parametrize(
    ("language", "forms"),
    [
        ("romanian", "informație informația informații informațiile informaţiilor"),
        ("greek", "άνθρωπος ανθρώπου ΑΝΘΡΩΠΟΙ"),
        ("czech", "hrad hradu hradem"),
        ("polish", "książka książki książkami"),
        ("brazilian", "trabalho trabalhos trabalhar"),
        ("croatian", "knjiga knjige knjigama"),
        ("arabic", "كتاب الكتاب بالكتاب"),
    ],
)
def test_forms_share_a_stem(language, forms):
    assert count_words([forms], Tokenization(language)).counts.data.tolist() == [len(forms.split())]


def test_an_arabic_stem_does_not_depend_on_the_words_before_it():
    forms = ["الكتاب", "يكتبون", "مدرسة", "والمعلمون", "سيذهبان", "كتابها", "بالسيارات", "فتحنا"]
    alone = [stem_function("snowball", "arabic")(word) for word in forms]
    stem = stem_function("snowball", "arabic")
    assert list(map(stem, forms + forms[::-1])) == alone + alone[::-1]


@pytest.mark.parametrize("language", SENTENCES)
def test_a_language_is_detected_through_markup_and_blanks(language):
    texts = [f'<div class="the main text of a post">{text}</div>' for text in SENTENCES[language]]
    assert detect_languages(texts + ["", "-"] * 500) == {language: 1}


def test_a_second_language_is_detected_but_a_stray_document_is_not():
    english = [f"{text} {n}" for text in SENTENCES["english"] for n in range(4)]
    assert detect_languages(english + SENTENCES["german"]) == {"english": 0.8, "german": 0.2}
    english = [f"{text} {n}" for text in english for n in range(10)]
    assert detect_languages(english + SENTENCES["german"]) == {"english": 1}


@pytest.mark.parametrize(
    "texts",
    [
        [],
        ["Haus", "das Auto"],
        [f"sku{n} x{n * 7}" for n in range(200)],
        ["pasta pizza risotto lasagna", "piano opera sonata tempo", "solo cello aria viola"] * 9,
    ],
)
def test_too_little_prose_to_tell(texts):
    assert detect_languages(texts) == {}


@pytest.mark.parametrize(
    ("name", "language"),
    [
        *[(name, "english") for name in ("tweets", "stackoverflow", "dblp")],
        *[("gnad_de", "german"), ("thucnews_zh", "chinese")],
    ],
)
def test_real_collections(shared_data, name, language):
    with gzip.open(shared_data(f"texts/{name}.csv.gz"), "rt", encoding="utf-8", newline="") as file:
        texts = [row["text"] for row in csv.DictReader(file)]
    for sample in (texts, random.Random(0).sample(texts, 20)):
        assert detect_languages(sample) == {language: 1}


def test_japanese_endings_that_are_split_oddly_are_no_words():
    texts = ["充電ができません。電池がありませんでした。配達しなければならない"]
    assert set(count_words(texts, Tokenization("japanese")).words) == {"充電", "電池", "配達"}
