"""How a formula tells the engine that it cannot describe a member."""


class ImpossibleGeometryError(Exception):
    """The method cannot describe the member. `key` is the input most to blame."""

    def __init__(self, cause: str, key: str, **values: float) -> None:
        super().__init__(cause)
        self.cause, self.key, self.values = cause, key, values
