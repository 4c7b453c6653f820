"""Times whole commands from a cold start, in units of B: a process that writes a one-line WeasyPrint PDF.

Run it with `make bench`. Arguments pick the jobs whose names contain one of them.
With --cpu, times are the processor's and not the clock's, which suits a busy machine. With --once, a long job
runs once and not three times.
"""

import compileall
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count, cycle, islice
from pathlib import Path
from typing import Any

import pikepdf
from bench_forces import write_input
from bench_page import page_jobs
from bench_picking import example, hard_members, sweep, with_cases

import calcsheet
from calcsheet.language import voice
from calcsheet.model.actions import Action
from calcsheet.model.bars import Auto
from calcsheet.model.members import Member
from calcsheet.model.plain import member_data, to_yaml
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.resources import PACKAGE
from calcsheet.study.design import pick_bars
from calcsheet.summary.spreadsheet import spreadsheet
from calcsheet.web.member import result
from calcsheet.write.schedule import schedule_table

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CALCSHEET = [sys.executable, "-m", "calcsheet"]
BY_PROCESSOR = "--cpu" in sys.argv
ONCE = "--once" in sys.argv
WIDTHS = ("--vary", "b=400:600")
HEADER = "| Job | Time, s | B, s | In B | Memory, MB | Pages |\n|---|---|---|---|---|---|"
# Equal shares of the four types.
MIX = ("corbel", "short-beam", "lintel", "crossbar-1", "corbel-rigid", "short-beam", "lintel", "crossbar-4")
FIVE_TYPES = ("corbel", "short-beam", "lintel", "crossbar-1", "dapped-end")
# Of a member's design load.
SHARES = (("dead", 0.3), ("snow", 0.1), ("live", 0.12), ("equipment", 0.08), ("finishes", 0.05))


@dataclass
class Job:
    name: str
    command: list[str]
    runs: int
    prepare: Callable[[], object] | None = None
    """Instead of emptying the cache."""
    statuses: tuple[int, ...] = (0,)


def mixed(number: int, *, auto: bool = False) -> list[Member]:
    """No two are alike, so that nothing can be reused between them."""
    models = [pick_bars(calcsheet.load(EXAMPLES / f"{name}.yaml").members[0]) for name in MIX]
    members = []
    for index, model in enumerate(islice(cycle(models), number)):
        loads = tuple(replace(load, F=round(load.F * (1 - 0.3 * index / number), 2)) for load in model.loads)
        wanted: dict[str, Any] = (
            {"tie": Auto("A500"), "stirrups_h": Auto("A240"), "h": model.h + 30} if auto else {}
        )
        members.append(replace(model, mark=f"M{index + 1}", loads=loads, charts=(), **wanted))
    return members


def with_actions(number: int, *, auto: bool = False) -> list[Member]:
    """All five types, with three to six actions each. No two are alike."""
    models = [pick_bars(calcsheet.load(EXAMPLES / f"{name}.yaml").members[0]) for name in FIVE_TYPES]
    members = []
    for index, model in enumerate(islice(cycle(models), number)):
        F = max(load.F for load in model.loads) * (1 - 0.3 * index / number)
        actions = [Action(kind=kind, F=round(share * F, 1)) for kind, share in SHARES[: 2 + index % 4]]
        push = round(0.03 * F, 1) if "F_h" in model.acting_forces else None
        actions.append(Action(kind="wind", F=round(0.02 * F, 1), F_h=push, reversible="true"))
        wanted: dict[str, Any] = {"tie": Auto("A500"), "stirrups_h": Auto("A240")} if auto else {}
        wanted |= {"long_term": None} if hasattr(model, "long_term") else {}
        members.append(
            replace(model, mark=f"M{index + 1}", loads=(), actions=tuple(actions), charts=(), **wanted)
        )
    return members


def alike(number: int) -> list[Member]:
    """Dapped ends of one size, under 40 to 100 % of the example's loads."""
    model = pick_bars(calcsheet.load(EXAMPLES / "dapped-end.yaml").members[0])
    keys = [key for key in ("tie", "hangers", "stirrups_nib", "stirrups_h") if getattr(model, key)]
    wanted: dict[str, Any] = {key: Auto(getattr(model, key).steel) for key in keys}
    members = []
    for index in range(number):
        loads = tuple(replace(load, F=round(load.F * (1 - 0.6 * index / number), 1)) for load in model.loads)
        members.append(replace(model, mark=f"M{index + 1}", loads=loads, charts=(), **wanted))
    return members


def write(path: Path, members: list[Member]) -> str:
    if path.suffix == ".yaml":
        path.write_text(to_yaml({"members": [member_data(member) for member in members]}), encoding="utf-8")
    else:
        path.write_bytes(
            spreadsheet({"members": schedule_table(members, voice("en"))}, path.suffix, voice("en"))
        )
    return str(path)


def run(command: list[str], cache: Path, statuses: tuple[int, ...] = (0,)) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of the largest of its processes."""
    started = time.perf_counter()
    quiet: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    # A child starts with its parent's peak, so the measuring is done from a process that is still small.
    measure = "import os,sys;_,s,u=os.wait4(os.posix_spawn(sys.argv[2],sys.argv[2:],os.environ),0);"
    measure += (
        "open(sys.argv[1],'w').write(f'{os.waitstatus_to_exitcode(s)} {u.ru_maxrss} {u.ru_utime+u.ru_stime}')"
    )
    with tempfile.NamedTemporaryFile("r") as report:
        environment = os.environ | {"CALCSHEET_CACHE": str(cache)}
        subprocess.run(
            [sys.executable, "-S", "-I", "-c", measure, report.name, *command],
            env=environment,
            check=True,
            **quiet,
        )
        status, peak, processor = map(float, report.read().split())
    if status not in statuses:
        sys.exit(f"status {status:g}: {' '.join(command)}")
    seconds = processor if BY_PROCESSOR else time.perf_counter() - started
    return seconds, peak / (1024**2 if sys.platform == "darwin" else 1024)


def jobs(folder: Path) -> list[Job]:
    def build(source: str, *options: str, note: str = "note.pdf") -> list[str]:
        return [*CALCSHEET, "build", source, "-o", str(folder / note), "--jobs", "2", *options]

    def check(name: str, number: int) -> list[str]:
        return [*CALCSHEET, "check", write(folder / name, mixed(number))]

    def forces(suffix: str) -> Job:
        table = folder / f"forces.{suffix}"
        name = f"check, 200,000 rows of forces in {suffix.upper()}"
        return Job(name, [*CALCSHEET, "check", f"{table}.yaml"], 3, lambda: write_input(table))

    package, corbel = write(folder / "package.yaml", mixed(100)), str(EXAMPLES / "corbel.yaml")
    thousand, changes = write(folder / "1000.yaml", mixed(1_000)), count(1)

    def detail(name: str) -> list[str]:
        return [*CALCSHEET, "detail", package, "-o", str(folder / name)]

    def change_one() -> None:
        if not (folder / "kept").exists():
            run(build(package), folder / "kept")
        members = mixed(100)
        members[50] = replace(members[50], b=members[50].b + next(changes))
        write(folder / "changed.yaml", members)

    return [
        Job("check, one member", [*CALCSHEET, "check", corbel], 9),
        Job("a corbel note", build(corbel), 9),
        Job("a corbel note in Word", build(corbel, note="note.docx"), 9),
        Job("a scheme IV crossbar note", build(str(EXAMPLES / "crossbar-4.yaml")), 7),
        Job("100 members in full", build(package), 3),
        Job("10 members in full, in Word", build(write(folder / "10.yaml", mixed(10)), note="note.docx"), 3),
        Job("100 members in full, in Word", build(package, note="note.docx"), 3),
        Job("100 again, one changed", build(str(folder / "changed.yaml")), 3, change_one),
        Job("100, --brief", build(package, "--brief"), 3),
        Job("100, --typical", build(package, "--typical"), 3),
        Job("1,000, --typical", build(thousand, "--typical"), 3),
        Job("1,000, --typical, in Word", build(thousand, "--typical", note="note.docx"), 3),
        Job("check, 1,000 in CSV", check("1000.csv", 1_000), 3),
        Job("check, 10,000 in CSV", check("10000.csv", 10_000), 3),
        Job("check, 10,000 in XLSX", check("10000.xlsx", 10_000), 3),
        Job("capacity, 100 members", [*CALCSHEET, "capacity", package], 3),
        forces("csv"),
        forces("xlsx"),
        Job(
            "design --types 3, 40 members",
            [*CALCSHEET, "design", write(folder / "alike.yaml", alike(40)), "--types", "3"],
            3,
        ),
        Job(
            "design, 100 members",
            [*CALCSHEET, "design", write(folder / "auto.yaml", mixed(100, auto=True))],
            3,
        ),
        Job("detail, 100 members to a workbook", detail("bars.xlsx"), 3),
        Job("detail, 100 members to DXF", detail("bars.dxf"), 3),
        Job(
            "check, 200 with actions", [*CALCSHEET, "check", write(folder / "200.yaml", with_actions(200))], 3
        ),
        Job(
            "check, 40 with actions and auto",
            [*CALCSHEET, "check", write(folder / "40.yaml", with_actions(40, auto=True))],
            3,
        ),
    ]


def design_job(name: str, member: Member, folder: Path, statuses: tuple[int, ...]) -> Job:
    source = write(folder / f"{name.replace(':', '')}.yaml", [member])
    return Job(name, [*CALCSHEET, "design", source], 3, statuses=statuses)


def hard_jobs(folder: Path) -> Iterator[Job]:
    for name, member, status in hard_members():
        yield design_job(f"hard: {name}", member, folder, (status,))
    for kind, name in (("beam", "short-beam"), ("crossbar", "crossbar-4")):
        source = write(folder / f"{kind}.yaml", [with_cases(example(name), 100)])
        chart = [*CALCSHEET, "chart", source, "-o", f"{folder}/c.svg", *(() if kind == "beam" else WIDTHS)]
        yield Job(f"hard: a chart of a {kind}, 100 cases", chart, 3)


def pages(note: Path) -> str:
    """Of the note that a job has left, if it left one."""
    if not note.exists():
        return ""
    with pikepdf.open(note) as pdf:
        number = len(pdf.pages)
    note.unlink()
    return str(number)


def page_answers() -> None:
    """The web page's work on the server for one keystroke, warm."""
    times = []
    for member in mixed(48):
        content, started = json.dumps({"members": [member_data(member)]}).encode(), time.perf_counter()
        result(content, renderer(Style("ru")), {"case": "governing"})
        times.append(1000 * (time.perf_counter() - started))
    print(
        f"\nThe page's answer: median {statistics.median(times[8:]):.0f} ms, slowest {max(times[8:]):.0f} ms"
    )


def main(wanted: list[str]) -> None:
    with tempfile.TemporaryDirectory() as temporary:
        folder, caches = Path(temporary), count()
        unit = [
            sys.executable,
            "-c",
            f"import weasyprint; weasyprint.HTML(string='x').write_pdf({f'{folder}/b.pdf'!r})",
        ]
        # As pip does for an installed package, and has done for WeasyPrint.
        compileall.compile_dir(PACKAGE, quiet=1)
        run(unit, folder)

        def print_row(job: Job) -> None:
            results, units = [], []
            for _ in range(1 if ONCE and job.runs <= 3 else job.runs):
                # B is measured between the runs, so that both feel the same load on the machine.
                units += [run(unit, folder)[0] for _ in range(1 if job.runs > 3 else 3)]
                if job.prepare:
                    job.prepare()
                cache = folder / ("kept" if job.prepare else f"empty{next(caches)}")
                results.append(run(job.command, cache, job.statuses))
            seconds, B = statistics.median(each for each, _ in results), statistics.median(units)
            memory = max(peak for _, peak in results)
            figures = f"{seconds:.2f} | {B:.2f} | {seconds / B:.2f} | {memory:.0f}"
            print(f"| {job.name} | {figures} | {pages(folder / 'note.pdf')} |", flush=True)

        print(HEADER)
        # The other jobs' inputs take long to make.
        others = [] if wanted and set(wanted) <= {"hard", "random"} else jobs(folder)
        for job in (*others, *hard_jobs(folder)):
            if not wanted or any(word in job.name for word in wanted):
                print_row(job)
        if not wanted or "random" in wanted:
            slowest = sweep(statistics.median(run(unit, folder)[0] for _ in range(3)))
            print(f"\n{HEADER}")
            for member in slowest:
                print_row(design_job(f"random: {member.mark}, {member.type}", member, folder, (0, 1)))
        if not wanted or "page" in wanted:
            page_answers()
            print("\nThe page in Chromium, with 3,000 members.")
            page_jobs(write(folder / "3000.csv", mixed(3_000)))


if __name__ == "__main__":
    main([word for word in sys.argv[1:] if not word.startswith("--")])
