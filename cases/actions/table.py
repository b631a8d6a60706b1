"""The one table of actions on a lodged case. The pages and the API both work from it.

standing = Standing(Viewer.of(user, case), user)
form = ACTIONS[slug].form_for(standing, data, files)
if form.is_valid():
    ACTIONS[slug].perform(form)
"""

from accounts.models import User
from cases.actions import conciliation, correspondence, determination, endings, evidence, facts, triage
from cases.actions.base import Action
from cases.actions.standing import Standing
from cases.visibility import Viewer

_PARTS = (determination, correspondence, evidence, facts, triage, conciliation, endings)
ACTIONS: dict[str, Action] = {action.slug: action for part in _PARTS for action in part.ACTIONS}


def open_actions(standing: Standing) -> list[Action]:
    """Those that would work now."""
    return [action for action in ACTIONS.values() if not action.refusal(standing)]


def available_actions(viewer: Viewer, user: User) -> list[Action]:
    return open_actions(Standing(viewer, user))
