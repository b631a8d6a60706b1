import pytest

from tests.browser.audit import Audit

pytestmark = pytest.mark.browser

FAULTY_PAGE = f"""
<meta http-equiv="Content-Security-Policy" content="style-src 'none'">
<main><input><p style="color: red">{"Unbroken" * 12}</p></main>
"""


def test_the_audit_finds_each_kind_of_fault(browser):
    audit, page = Audit(), browser.new_page()
    audit.watch_console(page)
    page.set_content(FAULTY_PAGE)
    audit.check(page)
    for fault in ("form element has a label", "scrolls sideways", "Content Security Policy"):
        assert fault in " ".join(audit.faults)
