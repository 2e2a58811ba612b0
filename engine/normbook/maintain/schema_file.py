"""`normbook schema -o`: saves the JSON Schema of a pack's input sets, for an editor to read."""

import json
from collections.abc import Mapping
from pathlib import Path

from normbook.errors import UsageError
from normbook.files import write_text
from normbook.messages import Message


def save_schema(path: Path, schema: Mapping[str, object]) -> None:
    if path.suffix != ".json":
        raise UsageError(
            Message("maintain.not_a_schema_name", file=str(path)), Message("maintain.end_in_json")
        )
    write_text(path, json.dumps(schema, indent=1) + "\n")
