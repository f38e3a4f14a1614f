package rastersim.workload.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.workload.FileFixture;

class AssemblerTest extends FileFixture {
    private static final long ONE = 1L << 40;

    /** The body starts on line 2. */
    private Program assemble(String body) {
        return Assembler.assemble(write("p.fp", ("!!ARBfp1.0\n" + body + "\nEND anything ? after").getBytes(UTF_8)));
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
            names = {"KIL", "SWZ"},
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
                "PARAM p = state.light[0].diffuse;|'state.light[0].diffuse' is not supported",
                "MOV t, program.env[3];|'program.env[3]' is not supported",
                "TEX t, t, texture[0], CUBE;|'CUBE' is not supported",
                "TEX t, t, texture[0], 3D;|'3D' is not supported",
                "TEX t, t, texture[1], 2D;|'texture[1]' is not supported",
                "MOV t, fragment.texcoord[2];|'fragment.texcoord[2]' is not",
                "MOV t, fragment.fogcoord;|'fragment.fogcoord' is not",
                "MOV t, fragment.color.secondary;|'fragment.color.secondary' is not",
                "OPTION ARB_fog_exp;|ARB_fog_exp' is not",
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

    @Test
    void aProgramNeedsItsHeaderAndItsEndAndHasALengthLimit() {
        assertRefused(() -> Assembler.assemble(write("p.fp", "!!ARBvp1.0; END")), "p.fp:1", "!!ARBfp1.0");
        assertRefused(() -> Assembler.assemble(write("p.fp", "!!ARBfp1.0; TEMP t;")), "p.fp:2", "before END");
        assertRefused(() -> assemble("KIL 1;\n".repeat(Assembler.MAX_INSTRUCTIONS + 1)), "p.fp:4098", "limit of 4096");
    }
}
