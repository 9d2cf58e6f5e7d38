"""When two ids name the same user.

Mail vendors change the case of addresses, and spreadsheets turn the id 7 into 7.0. So files are
matched by `user_key`, which undoes both. A store hashes the id that its caller gave, after only
`fold_address`, because a caller who passes "7" and "7.0" means two users.
"""

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pyarrow as pa

_WHOLE_NUMBER = r"^([0-9]+)\.0$"


def fold_address(user: str) -> str:
    """Return a mail address in lower case, and any other id unchanged."""
    return user.lower() if "@" in user else user


def user_key(user: str) -> str:
    return re.sub(_WHOLE_NUMBER, r"\1", fold_address(user))


def user_keys(users: "pa.Array") -> "pa.Array":
    """Normalise an Arrow array of user ids: lower-case mail addresses, and turn 7.0 into 7."""
    import pyarrow.compute as pc  # PyArrow is slow to import, and a service does not need it.

    if pc.any(is_address := pc.match_substring(users, "@")).as_py():
        users = pc.if_else(is_address, pc.utf8_lower(users), users)
    if pc.any(pc.ends_with(users, ".0")).as_py():
        users = pc.replace_substring_regex(users, _WHOLE_NUMBER, r"\1")
    return users


def order_key(order: str) -> str:
    """Return an order's id without a leading `#`, or the `.0` that a spreadsheet adds."""
    return re.sub(_WHOLE_NUMBER, r"\1", order.removeprefix("#"))
