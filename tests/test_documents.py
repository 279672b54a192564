import pytest

from shosa import InputError
from shosa.schemas.documents import read_document
from shosa.schemas.files import write_files


def read(path):
    return read_document(path, limit=100_000)


def test_scalars_stay_as_they_were_typed(write):
    document = read(write("a.yaml", "a: no\nb: 010\nc: 1:30\nd: 6.10\ne: 2.0e5\nf:\n"))
    assert document.data == {"a": "no", "b": "010", "c": "1:30", "d": "6.10", "e": "2.0e5", "f": None}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932"])
def test_encodings_and_line_ends(write, encoding):
    document = read(write("a.yaml", "a: 1\r\nname: 髙﨑橋\r\n", encoding))
    assert document.data["name"] == "髙﨑橋"
    assert document.place("name").line == 2


def test_what_a_japanese_keyboard_leaves_is_read_as_it_looks(write):
    text = "a:\n　b:　１２ ｍ　# note\n　\n  c：髙﨑橋　Ｐ１\n　d:\n　　-　{e:　1, f: 1:30}\ng: 注：甲　乙\n"
    expected = {"b": "１２ ｍ", "c": "髙﨑橋　Ｐ１", "d": [{"e": "1", "f": "1:30"}]}
    assert read(write("a.yaml", text)).data == {"a": expected, "g": "注：甲　乙"}


def test_merged_keys_yield_to_those_written_out(write):
    document = read(write("a.yaml", "a: &base {x: 1, y: 2}\nb:\n  y: 3\n  <<: *base\n"))
    assert document.data["b"] == {"x": "1", "y": "3"}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "empty"),
        ("a: 1\n---\nb: 2\n", "second document"),
        ("a: [1, 2\nb: 3\n", "not valid YAML"),
        ("a:\n\tb: 1\n", "not tabs"),
        ("a: !!python/name:os.getcwd ''\n", "not allowed"),
        ("a: *nothing\n", "nothing above"),
        ("a: &a [*a]\n", "nothing above"),
        ("a: " + "[" * 200 + "]" * 200, "nested"),
        ("a: \x07\n", "not valid YAML"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)), "expands"),
        ("a: " + "x" * 100_000, "larger than"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(write, text, says):
    with pytest.raises(InputError, match=says):
        read(write("a.yaml", text))


def test_a_folder_is_not_a_file(tmp_path):
    with pytest.raises(InputError, match="not a file"):
        read(tmp_path)


def test_no_output_appears_unless_all_can_be_written(tmp_path):
    kept = tmp_path / "first.txt"
    kept.write_text("old")
    with pytest.raises(InputError, match="cannot be written"):
        write_files({kept: b"new", tmp_path / "absent" / "second.txt": b"new"})
    assert list(tmp_path.iterdir()) == [kept]
    assert kept.read_text() == "old"
