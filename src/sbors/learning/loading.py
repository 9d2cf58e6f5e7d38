"""Loading the policies in a user's file."""

import re
import sys
import traceback
from pathlib import Path
from types import ModuleType

from sbors.digest import digest, digest_code
from sbors.errors import InputError
from sbors.files.text import open_text
from sbors.learning.custom import CustomPolicy


def load_policies(path: Path) -> tuple[list[CustomPolicy], str]:
    """Run the file. Return the policies that it defines, and a digest of the code that ran."""
    with open_text(path) as file:
        source = file.read().replace("\r\n", "\n")
    name = f"_sbors_{digest(source)}"
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = str(path)
    try:
        exec(compile(source, str(path), "exec"), vars(module))
    except SyntaxError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        line = next((f.lineno for f in reversed(frames) if f.filename == str(path)), 1)
        kind = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
        raise InputError(f"{path}, line {line}: {kind}{error}") from None

    values = vars(module).values()
    policies = list(
        dict.fromkeys(v for v in values if isinstance(v, CustomPolicy) and v.file == path)
    )
    if not policies:
        raise InputError(f"{path}: defines no policy; put @policy above the function")
    for policy in policies:
        if not re.fullmatch(r"\w+", policy.name):
            raise policy.mistake("needs a name: define it with def")
    return policies, digest_code([source])
