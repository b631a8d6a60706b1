import pytest

from assessment.editions_in_use import all_editions, edition_for
from assessment.rules.editions import DEFAULT_EDITION, SHIPPED_DIR, load_edition
from assessment.rules.engine import assess
from clearband.errors import BadInput
from tests.assessment.rules.disputes import EDITION, scenario

SHIPPED = (SHIPPED_DIR / f"{DEFAULT_EDITION}.yaml").read_text()


def test_schedule_3_is_held_as_densities():
    densities = [round(part.dbm_per_mhz, 2) for part in EDITION.emission_mask]
    assert densities == [18.23, 18.23, 6.23, 4, -25]
    assert EDITION.emission_mask[1].at(1) == pytest.approx(EDITION.emission_mask[2].at(1))


def test_an_agency_adds_an_edition_with_no_code(tmp_path, settings):
    settings.EDITIONS_DIR = tmp_path
    invented = SHIPPED.replace("ratio_db: 12.5", "ratio_db: -6").replace('"Sch 2"', '"Sch 9"')
    (tmp_path / "invented.yaml").write_text(invented)
    dispute = scenario(case={"edition": "invented"})

    assessment = assess(dispute, edition_for(dispute))

    assert [edition.name for edition in all_editions()] == [DEFAULT_EDITION, "invented"]
    assert (assessment.edition, assessment.transmitters[0].outcome) == ("invented", "compatible")
    assert assessment.transmitters[0].sections == ("Sch 1", "Sch 9")


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("other", SHIPPED, "There is no edition “later”. Use 2015-as-made or other"),
        (DEFAULT_EDITION, SHIPPED, "already an edition of that name"),
        (
            "later",
            SHIPPED.replace("  ratio_db: 12.5\n", ""),
            "later.yaml cannot be used. compatibility.ratio_db",
        ),
        ("later", SHIPPED.replace('duty: "5.1(2)"', 'duty: "9.9"'), "9.9 is cited but not explained"),
        ("later", SHIPPED.replace("from_mhz: 1.5", "from_mhz: 0.5"), "rise in offset"),
    ],
    ids=range(5),
)
def test_a_bad_edition_is_refused(tmp_path, name, text, cause):
    (tmp_path / f"{name}.yaml").write_text(text)
    with pytest.raises(BadInput, match=cause):
        load_edition("later", tmp_path)
