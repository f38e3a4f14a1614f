package rastersim.workload.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.workload.FileFixture;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup.Parameters;
import rastersim.workload.gl.state.ProgramGroup.ProgramText;

class AssemblerTest extends FileFixture {
    private static final long ONE = 1L << 40;

    /** The body starts on line 2. */
    private Program assemble(String body) {
        return assemble(Dialect.FRAGMENT, body).program();
    }

    private static AssembledProgram assemble(Dialect dialect, String body) {
        return Assembler.assemble(
                new ProgramText("p.fp", dialect.header + "\n" + body + "\nEND anything ? after"), dialect);
    }

    @Test
    void temporariesFollowTheConstantsAndEqualConstantsShareARegister() {
        Program program =
                assemble("TEMP a, b; PARAM k[] = {{1, -.5}, 2}; ALIAS c = b; MAD_SAT c.ga, -k[1], {2,2,2,2}.x, a;");
        assertThat(program.constants()).containsExactly(ONE, -ONE / 2, 0, ONE, 2 * ONE, 2 * ONE, 2 * ONE, 2 * ONE);
        Instruction mad = program.instructions().get(0);
        assertThat(mad)
                .extracting(
                        Instruction::opcode, Instruction::saturate, Instruction::destination, Instruction::writeMask)
                .containsExactly(Opcode.MAD, true, 35, 0b1010);
        assertThat(mad.sources()).extracting(Program.Source::register).containsExactly(33, 33, 34);
        assertThat(mad.sources()).extracting(Program.Source::negateMask).containsExactly(15, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "fragment.color,0,0123",
        "fragment.color.bgra,0,2103",
        "fragment.color.primary.w,0,3333",
        "fragment.texcoord.y,8,1111",
        "fragment . texcoord [ 1 ],9,0123",
        "+fragment.position.zzxy,3,2201",
        "named.g,9,1111",
        "1.5e0.x,32,0000",
        "2.x,32,0000"
    })
    void aSourceNamesItsRegisterAndSwizzle(String operand, int register, String swizzle) {
        Instruction move = assemble(
                        "ATTRIB named = fragment.texcoord[1]; OUTPUT z = result.depth; MOV z, " + operand + ";")
                .instructions()
                .get(0);
        assertThat(move.destination()).isEqualTo(Program.OUT_DEPTH);
        assertThat(move.sources().get(0).register()).isEqualTo(register);
        assertThat(move.sources().get(0).swizzle())
                .containsExactly(swizzle.chars().map(digit -> digit - '0').toArray());
    }

    @Test
    void swzPicksConstantsAndSignsForEachComponent() {
        Program.Source source = assemble("SWZ result.color, fragment.color, -b,0,-1,+r;")
                .instructions()
                .get(0)
                .sources()
                .get(0);
        assertThat(source.swizzle()).containsExactly(2, Program.SELECT_ZERO, Program.SELECT_ONE, 0);
        assertThat(source.negateMask()).isEqualTo(0b0101);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"KIL", "SWZ", "ARL", "EXP", "LOG"},
            mode = EnumSource.Mode.EXCLUDE)
    void everyInstructionIsKnown(Opcode opcode) {
        String text = opcode + " t" + ", t.x".repeat(opcode.sources()) + (opcode.samples() ? ", texture, 2D" : "");
        assertThat(assemble("OPTION ARB_precision_hint_fastest; TEMP t; " + text + "; KIL -t;")
                        .instructions())
                .extracting(Instruction::opcode)
                .containsExactly(opcode, Opcode.KIL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "PARAM p = state.light[8].diffuse;|the last is 7",
                "PARAM p = state.light[0].colour;|expected ambient or diffuse",
                "MOV t, state.matrix.mvp;|4 vectors",
                "PARAM p[] = {program.env[3..1]};|runs backwards",
                "TEX t, t, texture[0], SHADOW2D;|'SHADOW2D' is not supported",
                "TEX t, t, texture[0], 3D; TEX t, t, texture, CUBE;|two targets",
                "TEX t, t, texture[8], 2D;|the last is 7",
                "OPTION NV_fragment_program;|NV_fragment_program' is not",
                "EXP t, t.x;|unknown instruction",
                "ADDRESS a;|only a vertex program",
                "MUV t, t;|did you mean 'MOV'",
                "MOV t, u;|'u' is not declared",
                "TEMP t;|declared twice",
                "MOV t, result.color;|cannot be read",
                "MOV fragment.color, t;|can be written",
                "MOV t.yx, t;|order",
                "MOV t, t.xy;|one component or four",
                "MOV t, t.xygb;|must be made of",
                "RCP t, t;|needs one component",
                "PARAM k[3] = {1, 2};|declared size",
                "PARAM k[] = {1}; MOV t, k[1];|beyond the end",
                "MUL t, t, 0,5;|'0,5' has a decimal comma",
                "MOV t, t|expected ';'"
            })
    void whatIsWrongOrUnsupportedIsRefusedByNameAndLine(String statement, String cause) {
        assertRefused(() -> assemble("TEMP t;\n" + statement), "p.fp:3: ", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{1,0, 0,1}", "{1,0,0,1}", "{ 1 , 0,0 ,1 }", "{1, 0,0, 1}", "{1,\n0, 0,1}"})
    void aVectorParsesWithAnySpacing(String vector) {
        assertThat(assemble("MOV result.color, " + vector + ";").constants()).containsExactly(ONE, 0, 0, ONE);
    }

    @Test
    void anIndexedArrayKeepsItsItemsInARowThoughTheyRepeat() {
        Program program = assemble(
                        Dialect.VERTEX,
                        "ADDRESS a; PARAM k[] = {1, 1, program.local[0..1]}; ARL a.x, vertex.attrib[1].x;"
                                + " MOV result.color.back.secondary.xy, k[a.x - 2];")
                .program();
        assertThat(program.constants()).hasSize(16);
        Instruction move = program.instructions().get(1);
        assertThat(move.destination()).isEqualTo(Program.OUT_BACK_COLORS + 1);
        assertThat(move.sources().get(0).indexed()).isEqualTo(new Program.Indexed(-2, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "state.matrix.modelview.row[0]|2 0 0 6",
                "state.matrix.modelview.inverse.row[0]|0.5 0 0 -3",
                "state.matrix.mvp.transpose.row[3]|6 0 0 1",
                "state.matrix.modelview[0].invtrans.row[3]|-3 0 0 1",
                "state.light[0].half|0 0 1 1",
                "state.light[1].spot.direction|0 0 -1 -1",
                "state.lightprod[0].back.diffuse|0.8 0.8 0.8 1",
                "state.lightmodel.scenecolor|0.04 0.04 0.04 1",
                "state.material.shininess|0 0 0 1",
                "state.texgen[1].object.t|0 1 0 0",
                "state.fog.params|1 0 4 0.25",
                "state.depth.range|0 1 1 1",
                "program.env[2]|1 2 3 4",
                "program.local[2]|0 0 0 0"
            })
    void aBindingHasTheValueThatTheExtensionGivesIt(String binding, String expected) {
        GlState gl = new GlState();
        gl.modelview.load(new Matrix4d().translate(6, 0, 0).scale(2));
        gl.fog.edit().end = 4;
        gl.fragmentProgram.edit().environment = Parameters.ZEROS.with(2, new Vector4d(1, 2, 3, 4));
        AssembledProgram source = assemble(Dialect.FRAGMENT, "MOV result.color, " + binding + ".xyzw;");
        long[] constants = new ProgramBinder(Dialect.FRAGMENT)
                .bind(source, gl, gl.fragmentProgram.get())
                .constants();
        assertThat(constants)
                .containsExactly(Stream.of(expected.split(" "))
                        .mapToLong(word -> Math.round(Double.parseDouble(word) * ONE))
                        .toArray());
    }

    @Test
    void aProgramNeedsItsHeaderAndItsEndAndHasALengthLimit() {
        assertRefused(
                () -> ProgramFiles.read(write("p.fp", "!!ARBvp1.0; END"), Dialect.FRAGMENT), "p.fp:1", "!!ARBfp1.0");
        assertRefused(
                () -> ProgramFiles.read(write("p.fp", "!!ARBfp1.0; TEMP t;"), Dialect.FRAGMENT),
                "p.fp:2",
                "before END");
        assertRefused(() -> assemble("KIL 1;\n".repeat(Assembler.MAX_INSTRUCTIONS + 1)), "p.fp:4098", "limit of 4096");
    }
}
