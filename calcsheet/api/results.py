"""A trace as a program sees it: a thin face over the record, which is then free to change."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from calcsheet.errors import CalcsheetError, Fault, in_language
from calcsheet.language import DEFAULT_LANGUAGE, voice
from calcsheet.read.project import read_data
from calcsheet.read.spelling import nearest_names, quoted
from calcsheet.solve import accepted
from calcsheet.study.capacity import capacity_of, unknown_action
from calcsheet.trace import record as recorded
from calcsheet.wording import capacity as capacity_words
from calcsheet.wording import reservations


class UnknownNameError(CalcsheetError, KeyError):
    """A mark, an id or a case that the trace does not have."""


def _unknown(cause: str, wanted: object, names: Iterable[str], lang: str, mark: str = "") -> UnknownNameError:
    values = {"name": quoted(str(wanted)), "names": nearest_names(str(wanted), names)}
    return UnknownNameError([Fault(cause, values, member=mark)], lang)


@dataclass(frozen=True)
class CheckResult:
    demand: float
    capacity: float
    unit: str
    utilization: float | None
    """None if there is no capacity."""
    ok: bool


@dataclass(frozen=True)
class CapacityResult:
    factor: float | None
    check: str | None
    case: str | None
    F_ult: float | None
    unmet: tuple[str, ...]
    unmet_at_factor: tuple[str, ...]


class _Face:
    _record: Any

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            # 1.0.0 gave out the record itself, and a program may have used more of it than was promised.
            if name.startswith("_"):
                raise AttributeError(name)
            return getattr(self._record, name)


@dataclass(frozen=True, repr=False)
class Member(_Face):
    _record: recorded.MemberTrace
    _lang: str

    @property
    def mark(self) -> str:
        return self._record.mark

    @property
    def type(self) -> str:
        return self._record.type

    @property
    def ok(self) -> bool:
        return self._record.ok

    @property
    def verdict(self) -> str:
        """`ensured`, `not_ensured`, `unmet` or `outside`."""
        return self._record.verdict

    @property
    def utilization(self) -> float | None:
        """The worst of the strength checks."""
        return self._record.utilization

    @property
    def conditions(self) -> list[str]:
        """What the result relies on, as sentences in the project's language."""
        say = voice(self._lang)
        return [say.plain(reservations.full_text(each, say)) for each in self._record.conditions]

    def value(self, name: str, case: int | str | None = None) -> float:
        """An input or a step by its id, in the case of the worst strength check unless another is named."""
        known = self._record.quantities(self._case_index(case))
        if name not in known:
            raise _unknown("unknown_quantity", name, known, self._lang, self.mark)
        return float(known[name].value)

    def check(self, name: str) -> CheckResult:
        """A check by its id: its worst result over all cases and struts."""
        checks = self._record.checks
        if name not in checks:
            raise _unknown("unknown_check", name, checks, self._lang, self.mark)
        worst = checks[name].check
        return CheckResult(worst.demand, worst.capacity, worst.unit, worst.utilization, worst.ok)

    def capacity(self, of: str | None = None) -> CapacityResult:
        """The greatest factor on all loads, or on the action named `of`, with the same bars."""
        found = self._record.capacity
        if found is None or of is not None:
            with in_language(self._lang):
                stored = {"members": [self._record.input | dict(self._record.selected)]}
                (member,) = accepted(read_data(stored)).members
                if of is not None and (fault := unknown_action([member], of)):
                    raise UnknownNameError([fault], self._lang)
                found = capacity_of(member, of)
        case = voice(self._lang).plain(capacity_words.case_name(found)) if found.case else None
        return CapacityResult(
            found.factor, found.check, case, found.F_ult, found.unmet, found.unmet_at_factor
        )

    def _case_index(self, case: int | str | None) -> int:
        cases = self._record.cases
        if case is None:
            return self._record.checks[self._record.worst_strength.id].case
        if not isinstance(case, str):
            if case in range(len(cases)):
                return int(case)
            fault = Fault(
                "unknown_case_number", {"name": str(case), "last": len(cases) - 1}, member=self.mark
            )
            raise UnknownNameError([fault], self._lang)
        # The user's own cases come first, and an added one shares its name.
        names: dict[str, int] = {}
        for index, each in enumerate(cases):
            for name in [each.name] if isinstance(each.name, str) else dict(each.name).values():
                names.setdefault(name, index)
        if case not in names:
            raise _unknown("unknown_case", case, names, self._lang, self.mark)
        return names[case]

    def __repr__(self) -> str:
        worst = self._record.worst_strength.severity
        return f"<{self.type} {self.mark!r}: {self.verdict}, utilization {worst:.3f}>"

    def _repr_html_(self) -> str:
        from calcsheet.note.html.notebook import member_view

        return member_view(self._record, self._lang)


@dataclass(frozen=True, repr=False)
class Trace(_Face):
    """The result of a calculation. Only `calculate` and `trace_from_json` make one."""

    _record: recorded.Trace

    @cached_property
    def _lang(self) -> str:
        return str(self._record.project.get("lang", DEFAULT_LANGUAGE))

    @cached_property
    def _by_mark(self) -> dict[str, Member]:
        return {member.mark: member for member in self.members}

    @property
    def ok(self) -> bool:
        return self._record.ok

    @cached_property
    def members(self) -> tuple[Member, ...]:
        return tuple(Member(each, self._lang) for each in self._record.members)

    def member(self, mark: str) -> Member:
        if str(mark) not in self._by_mark:
            raise _unknown("unknown_mark", mark, self._by_mark, self._lang)
        return self._by_mark[str(mark)]

    def __repr__(self) -> str:
        return f"<Trace: members {len(self.members)}, failing {sum(not each.ok for each in self.members)}>"

    def _repr_html_(self) -> str:
        from calcsheet.note.html.notebook import trace_view

        return trace_view(self._record, self._lang)


def record_of(trace: Trace | recorded.Trace) -> recorded.Trace:
    return trace._record if isinstance(trace, Trace) else trace
