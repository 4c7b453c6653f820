"""Finds the opinions that a member asks for, and runs each in its own namespace."""

from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import Any, Generic, Protocol, TypeVar

from calcsheet.formula.namespaces import Namespace
from calcsheet.method.impossible import ImpossibleGeometryError
from calcsheet.method.section import CrossSection
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Member
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role
from calcsheet.trace_ids.opinions import OPINIONS

# What a family's method has found in one case: see members/statics.py.
Forces = TypeVar("Forces", contravariant=True)


class OpinionMethod(Protocol[Forces]):
    """Creating it works out what no load changes."""

    def check(self, calc: Calculation, forces: Forces) -> None:
        """Work out one case."""


@cache
def families(key: str) -> Mapping[str, Callable[[Calculation, Any, CrossSection], OpinionMethod[Any]]]:
    return dict(import_module(f"{__package__}.{key}").FAMILIES)


def role(standing: str, if_required: Role = Role.STRENGTH) -> Role:
    """An opinion that is only shown never changes the verdict."""
    return if_required if standing == "required" else Role.INFORMATION


class Opinions(Generic[Forces]):
    def __init__(self, calc: Calculation, member: Member, section: CrossSection) -> None:
        self._asked: list[tuple[Namespace, OpinionMethod[Forces]]] = []
        for key, opinion in OPINIONS.items():
            standing = member.standing(key)
            if standing == "off":
                _warn_of_idle_keys(calc, member, key)
            elif method := families(key).get(member.family):
                with calc.namespace(opinion.namespace):
                    self._asked.append((opinion.namespace, method(calc, member, section)))
            elif standing == "required":
                raise ImpossibleGeometryError("no_such_opinion", key)
            else:
                calc.remark(f"no_{key}")

    def check(self, calc: Calculation, forces: Forces) -> None:
        for namespace, method in self._asked:
            with calc.namespace(namespace):
                method.check(calc, forces)


def _warn_of_idle_keys(calc: Calculation, member: Member, opinion: str) -> None:
    for name, key in keys_of(type(member)).items():
        if (
            key.only_with
            and key.only_with[0] == opinion
            and getattr(member, name) is not None
            and key.is_idle(member.standing)
        ):
            calc.warn(f"unused_without_{opinion}", key=name)
