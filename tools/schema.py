"""Write the config's JSON schema, which editors use for completion and checks: `make schema`.

The keys and limits come from the models in study/config/keys.py, and their descriptions from the
tables in docs/config.md.
"""

import json
import re
from pathlib import Path

from pydantic.json_schema import GenerateJsonSchema

from sbors.core.counts.options import Options
from sbors.policies import BUILT_IN
from sbors.study import SCHEMA
from sbors.study.config.keys import Config
from sbors.util.limits import Range

MANUAL = Path(__file__).resolve().parents[1] / "docs" / "config.md"
SECTIONS = {
    "Config": "Top level",
    "ScenarioConfig": "A scenario",
    "ExperimentConfig": "An experiment",
    "FiguresConfig": "Figures",
}
NUMBER_AS_TEXT = {"type": "string", "pattern": r"\d"}  # such as 1e5, 100_000, 10% or $20
NAME = {"type": ["string", "number"]}  # An editor parses a name such as 007 as a number.
OBJECT_OR_EMPTY = ["object", "null"]


class AsWritten(GenerateJsonSchema):
    """A schema generator for the forms that a user may write, before Pydantic normalises them."""

    def int_schema(self, schema):
        return {"anyOf": [{"type": "integer"}, NUMBER_AS_TEXT]}

    def float_schema(self, schema):
        return {"anyOf": [{"type": "number"}, NUMBER_AS_TEXT]}

    def str_schema(self, schema):
        return dict(NAME)

    def list_schema(self, schema):
        return one_or_more(self.generate_inner(schema["items_schema"]))

    def tuple_schema(self, schema):
        return one_or_more(self.float_schema(schema))

    def dict_schema(self, schema):
        return super().dict_schema(schema) | {"type": OBJECT_OR_EMPTY}

    def function_before_schema(self, schema):
        result = super().function_before_schema(schema)
        allowed = getattr(schema["function"]["function"], "__self__", None)
        if isinstance(allowed, Range):
            result |= {"minimum": allowed.minimum, "maximum": allowed.maximum}
        return result

    def function_plain_schema(self, schema):
        """Return the schema of a `[lowest, highest]` range or a named distribution."""
        pair = {"type": "array", "items": self.float_schema(schema), "minItems": 2, "maxItems": 2}
        return {"anyOf": [pair, {"type": "object", "required": ["distribution"]}]}

    def model_schema(self, schema):
        return super().model_schema(schema) | {"additionalProperties": False}

    def field_title_should_be_set(self, schema):
        return False


def one_or_more(member):
    return {"anyOf": [member, {"type": "array", "items": member}]}


def algorithms():
    """Return the schema of `algorithms`: names, or names with parameters. Any name is allowed."""
    name = {"anyOf": [{"enum": list(BUILT_IN)}, NAME]}
    parameters = {
        algorithm: {
            "type": OBJECT_OR_EMPTY,
            "properties": {
                key: {"default": default}
                for key, default in (Options()._asdict() | policy.resolve({})).items()
            },
        }
        for algorithm, policy in BUILT_IN.items()
    }
    return {"anyOf": [*one_or_more(name)["anyOf"], {"type": "object", "properties": parameters}]}


def meanings(section):
    """Yield each key in a section of docs/config.md, with its description as plain text."""
    text = MANUAL.read_text("utf-8").partition(f"\n## {section}\n")[2].partition("\n## ")[0]
    for keys, meaning in re.findall(r"^\| (`.*?) \|.*\| (.*) \|$", text, re.MULTILINE):
        plain = re.sub(r"\[([^]]*)]\([^)]*\)", r"\1", meaning).replace("`", "")
        yield from ((key, plain) for key in re.findall(r"`(\w+)`", keys))


def schema_text():
    schema = Config.model_json_schema(schema_generator=AsWritten)
    models = schema["$defs"] | {"Config": schema}
    for name in "ExperimentConfig", "TuningConfig":
        models[name]["properties"]["algorithms"] = algorithms()
    models["FiguresConfig"]["type"] = OBJECT_OR_EMPTY
    models["ScenarioConfig"]["properties"]["users"] = {"type": ["string", "array", "object"]}
    for name, section in SECTIONS.items():
        for key, meaning in meanings(section):
            models[name]["properties"][key]["description"] = meaning
    heading = {"$schema": AsWritten.schema_dialect, "$comment": "Written by `make schema`."}
    return json.dumps(heading | schema, indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    SCHEMA.write_text(schema_text(), encoding="utf-8")
