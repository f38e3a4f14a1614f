package rastersim.workload.program;

import rastersim.command.Program;
import rastersim.command.Slots;

/** Parses the names of a program's inputs and results, after their first word. */
final class Ports {
    private final Tokens tokens;
    private final Dialect dialect;

    // A bit for each input of a vertex program that has been named in one of its two ways.
    int generics;
    private int named;

    Ports(Tokens tokens, Dialect dialect) {
        this.tokens = tokens;
        this.dialect = dialect;
    }

    int input() {
        return dialect == Dialect.VERTEX ? vertexInput() : fragmentInput();
    }

    private int fragmentInput() {
        return switch (tokens.member("color", "texcoord", "fogcoord", "position")) {
            case 0 -> isSecondary() ? Program.IN_SECONDARY : Program.IN_COLOR;
            case 1 -> Program.IN_TEXCOORD + tokens.subscript(Slots.TEX_COORD_SETS);
            case 2 -> Program.IN_FOG;
            default -> Program.IN_POSITION;
        };
    }

    private int vertexInput() {
        int member = tokens.member("position", "normal", "color", "fogcoord", "texcoord", "attrib");
        int register = switch (member) {
            case 0 -> Slots.POSITION;
            case 1 -> Slots.NORMAL;
            case 2 -> isSecondary() ? Slots.SECONDARY_COLOR : Slots.COLOR;
            case 3 -> Slots.FOG_COORD;
            case 4 -> Slots.TEX_COORD + tokens.subscript(Slots.TEX_COORD_SETS);
            default -> tokens.subscript(Slots.GENERICS);
        };
        if (member == 5 && register != Slots.POSITION) generics |= 1 << register;
        else named |= 1 << register;
        if ((generics & named) != 0) {
            throw tokens.fault(
                    "vertex.attrib[" + register + "] cannot be used with the named attribute of that number");
        }
        return register;
    }

    int output() {
        if (dialect == Dialect.FRAGMENT) {
            return tokens.member("color", "depth") == 0 ? Program.OUT_COLOR + tokens.subscript(1) : Program.OUT_DEPTH;
        }
        return switch (tokens.member("position", "color", "fogcoord", "pointsize", "texcoord")) {
            case 0 -> Program.OUT_POSITION;
            case 1 -> (isBack(tokens) ? Program.OUT_BACK_COLORS : Program.OUT_FRONT_COLORS) + (isSecondary() ? 1 : 0);
            case 2 -> Program.OUT_FOG;
            case 3 -> Program.OUT_POINT_SIZE;
            default -> Program.OUT_TEXCOORD + tokens.subscript(Slots.TEX_COORD_SETS);
        };
    }

    /** Takes a side's name, if one follows. */
    static boolean isBack(Tokens tokens) {
        return !tokens.acceptMember("front") && tokens.acceptMember("back");
    }

    private boolean isSecondary() {
        return !tokens.acceptMember("primary") && tokens.acceptMember("secondary");
    }
}
