"""The option `--since`, which several commands share."""

from dataclasses import replace
from pathlib import Path

import click

from calcsheet.cli.console import Console
from calcsheet.cli.options import PATH
from calcsheet.model.project import Project
from calcsheet.model.since import Since
from calcsheet.read.sources import read_file
from calcsheet.wording.since import notice_text

since_option = click.option("--since", type=PATH, metavar="ISSUED.pdf")


def held_to(issued: Path | None, project: Project, console: Console) -> Project:
    """The issued note joins the project's sources, which no output may replace."""
    if issued is None:
        if project.heading.revisions and any(each.with_issued_bars().auto_keys for each in project.members):
            console.tell("since.not_held")
        return project
    from calcsheet.diff.reissue import reissue
    from calcsheet.verify.stored_note import LARGEST_NOTE

    project = reissue(project, read_file(issued, LARGEST_NOTE), str(issued))
    types = {member.mark: member.type for member in project.members}
    for notice in Since.from_text(project.heading.since or "").notices:
        console.tell("since.warning", text=notice_text(notice, types[notice.mark], console.voice))
    return replace(project, sources=(*project.sources, issued))
