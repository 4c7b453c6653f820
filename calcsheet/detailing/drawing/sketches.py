"""A bent shape with its legs, for the table of shapes. It is in millimetres of paper, and not to scale."""

from calcsheet.detailing.drawing.bars import bent, hooked
from calcsheet.detailing.drawing.picture import Line, Picture
from calcsheet.geometry import direction
from calcsheet.language import Voice
from calcsheet.reinforcement.cage.record import Position

SKETCH_HEIGHT = 16  # the most that one takes


def sketch(position: Position, voice: Voice) -> Picture:
    picture, legs = Picture(1), [str(leg) for leg in position.legs]
    if position.shape == "stirrup":
        axis = hooked([0j, 24 + 8j], 1.2, 0.45)
        picture.write(legs[1], 12 + 9.3j)
        picture.write(legs[0], 25.5 + 3j, centred=False)
    elif position.shape == "link":
        axis = [point * 1j for point in hooked([0j, -28j], 1.2, 0.45)]
        picture.write(legs[0], 14 - 3.6j)
    else:
        # The level leg lies to the right of the bend.
        start, corner, _ = position.pieces[0]
        level, sloping = legs if abs(start.y - corner.y) < 1e-3 else legs[::-1]
        end = -10 * direction(position.angle)
        axis = bent([end, 0j, 24 + 0j], 2)
        picture.write(level, 12 + 1.3j)
        picture.write(sloping, end / 2 - 5.5 - 0.5j * (position.angle > 60) + 1j * (position.angle <= 60))
        if position.angle != 90:
            picture.write(f"{voice.number(180 - position.angle)}°", 4 - 4.5j)
    picture.lines.append(Line(axis, "stirrup", 0.5))
    return picture
