"""Help and usage errors from the catalogue in templates/words/help: click's own are English only."""

from typing import NoReturn

import click
from click.exceptions import Exit

from calcsheet.cli.console import BAD_INPUT, Console
from calcsheet.cli.help_language import help_language
from calcsheet.language import Phrase, language
from calcsheet.summary.terminal import TerminalLine, sentence

LANGUAGE = "calcsheet.help_language"


class Command(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta.setdefault(LANGUAGE, help_language(args))
        ctx.allow_extra_args = True  # refused below, in the user's language
        try:
            rest = super().parse_args(ctx, args)
        except click.UsageError as error:
            _refuse(ctx, *_explanation(error, ctx))
        if rest and not isinstance(self, click.Group):
            _refuse(ctx, Phrase("help.mistake.extra", names=rest))
        return rest

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        option = super().get_help_option(ctx)
        if option:
            option.callback = lambda context, _, asked: show_help(context) if asked else None
        return option

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        words = language(ctx.meta[LANGUAGE])

        def described(option: click.Option) -> tuple[str, str]:
            value = "" if option.is_flag else f" {option.make_metavar(ctx)}"
            name = "help" if "--help" in option.opts else option.name
            own = f"help.{self.name}.options.{name}"
            return ", ".join(option.opts) + value, words[own if words.has(own) else f"help.shared.{name}"]

        pieces = [words["help.page.any_options"], *self.collect_usage_pieces(ctx)[1:]]
        formatter.write_usage(ctx.command_path, " ".join(pieces), prefix=words["help.page.usage"] + " ")
        formatter.write_paragraph()
        formatter.write_text(words[f"help.{self.name}.about"])
        with formatter.section(words["help.page.options"]):
            formatter.write_dl(
                [described(each) for each in self.get_params(ctx) if isinstance(each, click.Option)]
            )
        if isinstance(self, click.Group):
            with formatter.section(words["help.page.commands"]):
                formatter.write_dl([(name, words[f"help.{name}.about"]) for name in self.commands])
            formatter.write_paragraph()
            formatter.write_text(words["help.page.statuses"])
        with formatter.section(words["help.page.example"]):
            formatter.write_text(words[f"help.{self.name}.example"])


class Program(Command, click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.commands and not ctx.resilient_parsing:
            _refuse(ctx, Phrase("help.mistake.command", name=args[0], choices=list(self.commands)))
        return super().resolve_command(ctx, args)


def show_help(ctx: click.Context, *, asked: bool = True) -> NoReturn:
    Console(ctx.meta[LANGUAGE]).print([TerminalLine(ctx.get_help())], err=not asked)
    raise Exit(0 if asked else BAD_INPUT)


def _refuse(ctx: click.Context, *said: Phrase) -> NoReturn:
    console = Console(ctx.meta[LANGUAGE])
    hint = Phrase("help.mistake.see", command=ctx.command_path)
    console.print((sentence(each, console.voice) for each in (*said, hint)), err=True)
    raise Exit(BAD_INPUT)


def _explanation(error: click.UsageError, ctx: click.Context) -> list[Phrase]:
    match error:
        case click.NoSuchOption(option_name=name, possibilities=near):
            guess = [Phrase("error.nearest", nearest=near[0])] if near else []
            return [Phrase("help.mistake.option", name=name), *guess]
        case click.BadOptionUsage(option_name=name):
            options = (each for each in ctx.command.get_params(ctx) if isinstance(each, click.Option))
            is_flag = any(each.is_flag and name in each.opts for each in options)
            return [
                Phrase("help.mistake.takes_no_value" if is_flag else "help.mistake.needs_value", name=name)
            ]
        case click.MissingParameter(param=click.Parameter() as param):
            name = param.opts[0] if isinstance(param, click.Option) else param.human_readable_name
            return [Phrase("help.mistake.missing", name=name)]
        case click.BadParameter(param=click.Parameter(type=click.IntRange() as allowed, opts=names)):
            return [Phrase("help.mistake.range", name=names[0], least=allowed.min, most=allowed.max)]
    return [Phrase("help.mistake.other", detail=error.format_message())]
