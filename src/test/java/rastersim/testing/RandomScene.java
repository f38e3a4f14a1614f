package rastersim.testing;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.command.BlendFactor;
import rastersim.config.Domain;

/** A small trace of every kind of primitive under random render state, over a few frames. */
public final class RandomScene {
    private static final String[] KINDS = {
        "points",
        "lines",
        "line-strip",
        "line-loop",
        "triangles",
        "triangles",
        "triangle-strip",
        "triangle-fan",
        "quads",
        "quad-strip",
        "polygon"
    };
    private static final String[] FUNCTIONS = {
        "never", "less", "less", "less", "equal", "lequal", "lequal", "greater", "notequal", "gequal", "always"
    };
    private static final String[] STENCIL_OPS = {" keep", " keep", " zero", " replace", " incr", " decr-wrap", " invert"
    };
    private static final String[] FACTORS =
            Stream.of(BlendFactor.values()).map(Domain::spell).toArray(String[]::new);
    private static final String[] TEXTURES = {noise(1, 1), noise(5, 3), noise(64, 64), noise(100, 37)};
    private static final String[] PROGRAMS = {
        program("MUL result.color, fragment.color, fragment.texcoord[1];"),
        program("TEMP t; TEX t, fragment.texcoord[0], texture[0], 2D; TXB result.color, t, texture[0], 2D;"),
        program("TEMP t; FRC t, fragment.texcoord[0]; SUB t, t, 0.3; KIL t.xyxy; MOV result.color, fragment.color;"),
        program("MOV result.color, fragment.color; SUB result.depth.z, 1, fragment.position.z;"),
    };
    private static final String VERTEX_PROGRAM = Traces.file(".vp", """
        !!ARBvp1.0
        MAD result.position, vertex.position, {0.4, 0.5, 0.3, 1}, {0.1, 0, 0, 0};
        MOV result.color, vertex.color; MOV result.color.back, vertex.normal;
        MOV result.texcoord[0], vertex.texcoord[0].yxzw; MUL result.pointsize, vertex.color.x, 9;
        END
        """);
    private static final String MESH = grid(9);

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final int width;
    private final int height;

    private RandomScene(Random random) {
        this.random = random;
        width = 1 + random.nextInt(90);
        height = 1 + random.nextInt(70);
    }

    public static String text(Random random) {
        RandomScene scene = new RandomScene(random);
        scene.write();
        return scene.text.toString();
    }

    private void write() {
        line("rtrace", random.nextInt(4) == 0 ? 1 : 2);
        line("size", width, height);
        line("matrix projection;", random.nextBoolean() ? "perspective 70 1.3 0.4 6" : "ortho -1.5 1.5 -1.2 1.2 0.4 6");
        line("matrix modelview;translate 0 0 -2;depth less");
        for (int draws = 3 + random.nextInt(10); draws > 0; draws--) {
            for (int changes = random.nextInt(4); changes > 0; changes--) {
                line(random.nextInt(3) == 0 ? geometryChange() : stateChange());
            }
            if (random.nextInt(3) == 0) line(stencilChange());
            if (random.nextInt(3) == 0) line(fragmentChange());
            if (random.nextInt(5) == 0) line("mesh", MESH);
            else draw();
            if (random.nextInt(12) == 0) line("frame");
        }
    }

    private String stateChange() {
        return switch (random.nextInt(20)) {
            case 0, 1, 2 -> "depth " + orOff(pick(FUNCTIONS));
            case 3 -> "depthwrite " + orOff("on");
            case 4, 5 -> "blend " + orOff(pick(FACTORS) + " " + pick(FACTORS));
            case 6 -> "alphatest " + orOff(pick("greater", "less", "notequal") + numbers(1, 0.2, 0.8));
            case 7, 8 ->
                "texture "
                        + orOff(pick(TEXTURES)
                                + pick(" nearest", " bilinear", " trilinear")
                                + pick(" repeat", " clamp", " mirror"));
            case 9, 10 -> "program " + orOff(pick(PROGRAMS));
            case 11 ->
                "cull " + pick("none", "back", "front") + ";front " + pick("cw", "ccw") + ";shade "
                        + pick("flat", "smooth");
            case 12 ->
                "light " + random.nextInt(8) + " " + orOff(numbers(3, -2, 2) + pick(" 0", " 1") + numbers(3, 0, 1));
            case 13 -> "specular" + numbers(3, 0, 1) + numbers(1, 1, 60);
            case 14 -> "clipplane " + random.nextInt(6) + " " + orOff(numbers(3, -1, 1) + numbers(1, 0, 1));
            case 15 -> pick("scissor " + orOff(rectangle()), "viewport " + rectangle());
            case 16 -> "linewidth " + (1 + random.nextInt(5)) + ";pointsize " + (1 + random.nextInt(9));
            case 17 ->
                "clear " + pick("color" + numbers(4, 0, 1), "depth" + numbers(1, 0.5, 1), "color 0 0 0.2 1 depth 1");
            case 18 -> "clipdepth " + pick("opengl", "direct3d");
            default -> "rotate" + numbers(1, -90, 90) + numbers(3, 0.1, 1);
        };
    }

    private String geometryChange() {
        String side = pick("front ", "back ", "front-and-back ");
        return switch (random.nextInt(13)) {
            case 11 ->
                "vertexprogram " + orOff(VERTEX_PROGRAM) + ";programoutput point-size on;programoutput back-color on";
            case 0, 1 -> "polygonmode " + side + pick("point", "line", "line", "fill");
            case 2 -> "polygonoffset " + orOff(numbers(1, -9, 9) + numbers(1, -1e5, 1e5));
            case 3 -> "depthrange" + numbers(2, 0, 1);
            case 4 -> "linesmooth " + orOff("on") + ";pointsmooth " + orOff("on") + ";linewidth" + numbers(1, 0.5, 4);
            case 5 ->
                "linestipple " + orOff((1 + random.nextInt(3)) + " 1C47") + ";polygonstipple "
                        + orOff("F0F0FF01 0F0F00FE");
            case 6 ->
                "pointsprite " + orOff(pick("upper-left", "lower-left")) + ";pointattenuation" + numbers(3, 0, 0.2);
            case 7 ->
                "lightmodel " + pick("local-viewer ", "two-sided ", "separate-specular ") + orOff("on")
                        + ";light 0 1 1 1 1 1 1 1";
            case 8 ->
                "spot 0" + numbers(3, -1, 1) + numbers(2, 0, 90) + ";attenuation 0" + numbers(3, 0, 1) + ";normalize "
                        + orOff("on");
            case 9 -> "colormaterial " + orOff(side + pick("ambient", "diffuse", "specular", "emission"));
            case 10 ->
                "texgen " + pick("s ", "t ")
                        + orOff(pick("object-linear", "eye-linear", "sphere-map", "normal-map", "reflection-map"));
            default -> "matrix texture;rotate" + numbers(4, 0.1, 40) + ";matrix modelview";
        };
    }

    private String stencilChange() {
        String side = pick("", "", " front", " back");
        return switch (random.nextInt(7)) {
            case 0, 1, 2 ->
                "stencil " + pick("always", "always", "equal", "notequal", "less", "gequal") + " " + random.nextInt(3)
                        + " " + pick(255, 1) + side + ";stencilop" + pick(STENCIL_OPS) + pick(STENCIL_OPS)
                        + pick(STENCIL_OPS) + side;
            case 3 -> "stencilmask " + pick(255, 255, 1, 0);
            case 4 -> "clear stencil " + random.nextInt(3) + pick("", " depth 0.9");
            default -> "stencil off";
        };
    }

    private String fragmentChange() {
        String texture = "texture " + TEXTURES[2] + pick(" nearest;", " trilinear;");
        return switch (random.nextInt(11)) {
            case 0 -> "colormask " + pick("rgba", "rgba", "gb", "a", "none");
            case 1 ->
                "blendequation " + pick("add", "subtract", "reverse-subtract", "min", "max") + ";blendcolor"
                        + numbers(4, 0, 1);
            case 2 -> "logicop " + pick("off", "xor", "invert");
            case 3 -> "fog " + orOff(pick("linear 1 3", "exp 0.4", "exp2 0.3")) + ";colorsum " + orOff("on");
            case 4, 5 ->
                IntStream.range(1, random.nextInt(2, 5))
                                .mapToObj(unit -> "unit " + unit + ";" + texture + "texgen s object-linear;texenv "
                                        + pick("add;", "decal;", "blend;", "modulate;"))
                                .collect(Collectors.joining())
                        + "unit 0";
            case 6 ->
                "cubemap" + (" " + TEXTURES[2]).repeat(6) + ";copysubtexture 3 5 " + area(50) + " " + random.nextInt(6);
            case 7 -> "copytexture " + area(70) + ";texfilter " + pick("nearest", "linear-mipmap-linear") + " linear";
            case 8 -> texture + "mesh " + MESH + ";copysubtexture 9 2 " + area(50);
            default ->
                texture + "mesh " + MESH + ";subtexture " + random.nextInt(59) + " " + random.nextInt(61) + " "
                        + TEXTURES[1];
        };
    }

    /** A rectangle that may reach outside the frame. */
    private String area(int maxSide) {
        return random.nextInt(-3, width) + " " + random.nextInt(-3, height) + " " + random.nextInt(1, maxSide) + " "
                + random.nextInt(1, maxSide);
    }

    private void draw() {
        line("begin", pick(KINDS));
        double reach = pick(0.3, 1.5, 1.5, 4.0, 40.0);
        for (int vertices = 3 + random.nextInt(10); vertices > 0; vertices--) {
            line("color", numbers(4, 0, 1), ";normal", numbers(3, -1, 1), ";uv", numbers(2, -2, 3));
            line("vertex", numbers(3, -reach, reach));
        }
        line("end");
    }

    private String rectangle() {
        return (random.nextInt(width) / 2 - 3) + " " + (random.nextInt(height) / 2 - 3) + " "
                + (1 + random.nextInt(width + 9)) + " " + (1 + random.nextInt(height + 9));
    }

    private String orOff(String on) {
        return random.nextInt(4) == 0 ? "off" : on;
    }

    private String numbers(int count, double min, double max) {
        return random.doubles(count, min, max).mapToObj(it -> " " + (float) it).collect(Collectors.joining());
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void line(Object... words) {
        for (Object word : words) text.append(word).append(' ');
        text.append('\n');
    }

    private static String noise(int width, int height) {
        return Traces.texture(
                width, new Random(width).ints((long) width * height).toArray());
    }

    private static String program(String body) {
        return Traces.file(".fp", "!!ARBfp1.0\n" + body + "\nEND\n");
    }

    /** A wavy sheet that is wider than the view. */
    private static String grid(int side) {
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i < side * side; i++) {
            obj.append("v " + (i % side - side / 2) * 0.6 + " " + (i / side - side / 2) * 0.6 + " "
                    + 0.4 * StrictMath.sin(i) + "\n");
        }
        for (int i = 1; i <= side * (side - 1); i++) {
            if (i % side != 0) {
                obj.append("f %d %d %d\nf %d %d %d\n".formatted(i, i + 1, i + side, i + 1, i + side + 1, i + side));
            }
        }
        return Traces.file(".obj", obj.toString());
    }
}
