"""The config's JSON schema, as an editor uses it."""

import json
import runpy

import jsonschema
import pytest
import yaml
from paths import ROOT, STORED
from project import small_config

from sbors.study import SCHEMA

CHECKER = jsonschema.Draft202012Validator(json.loads(SCHEMA.read_text()))
CONFIGS = [*ROOT.glob("*.yaml"), *ROOT.glob("examples/*/config.yaml"), *STORED.rglob("*.yaml")]


def test_it_is_that_of_todays_models():
    made = runpy.run_path(ROOT / "tools/schema.py")["schema_text"]()
    assert made == SCHEMA.read_text(), "run `make schema`"


@pytest.mark.parametrize("path", sorted(CONFIGS), ids=lambda path: str(path.relative_to(ROOT)))
def test_it_accepts_what_the_workflow_accepts(path):
    CHECKER.validate(yaml.safe_load(path.read_text()))


@pytest.mark.parametrize(
    "mistake",
    [
        {"horizn": 5},
        {"seeds": 0},
        {"figures": {"formats": ["jpg"]}},
        {"scenarios": {"a": {"p": 1}}},
    ],
)
def test_it_refuses_a_mistake(mistake):
    assert not CHECKER.is_valid(small_config() | mistake)
