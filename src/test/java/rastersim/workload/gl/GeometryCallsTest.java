package rastersim.workload.gl;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.testing.capture.Captures;

/** Each picture is four pixels in a row, worked out from OpenGL's specification. */
class GeometryCallsTest {
    private static final String ARRAYS = "glEnableClientState VERTEX_ARRAY;";
    private static final String FIRST_PIXEL = "glRecti 0 0 1 1;";

    /** Lit by the scene's light alone, a vertex has its ambient material. */
    private static final String LIT = "glEnable LIGHTING; glLightModelfv LIGHT_MODEL_AMBIENT [1 1 1 1];";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glColor3f 1 0 0                  | R...
            glColor4ubv [0 255 0 255]        | G...
            glColor3b 0 -128 127             | B...
            glColor3us 65535 65535 0         | Y...
            glColor3d 2 -1 1                 | M...
            glColor3ui 0 4294967295 0        | G...
            glTranslated 2 0 0               | ..W.
            glScalef 3 1 1                   | WWW.
            glTranslatef 2 1 0; glRotatef 180 0 0 1                         | .W..
            glMultMatrixf [1 0 0 0  0 1 0 0  0 0 1 0  3 0 0 1]              | ...W
            glLoadTransposeMatrixdARB [1 0 0 3  0 1 0 0  0 0 1 0  0 0 0 1]  | ...W
            glPushMatrix; glTranslatef 2 0 0; glPopMatrix                   | W...
            glScalef 4 1 1; glClipPlane CLIP_PLANE0 [1 0 0 -0.5]; glEnable CLIP_PLANE0 | ..WW
            glEnable CULL_FACE; glFrontFace CW                              | ....
            glRenderMode SELECT                                             | ....
            glEnable COLOR_SUM; glColor3f 1 0 0; glSecondaryColor3fEXT 0 0 1 | M...
            glEnable FOG; glFogf FOG_MODE LINEAR; glFogfv FOG_COLOR [0 1 1 1]; glFogi FOG_COORD_SRC FOG_COORD; \
                glFogCoordfEXT 1 | C...
            """)
    void stateAppliesToTheNextRectangle(String calls, String picture) {
        Captures.assertRow(picture, calls + ";" + FIRST_PIXEL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glVertexPointer 2 FLOAT 0 f[1 0 3 0 3 1 1 1]; glDrawArrays QUADS 0 4",
                "glVertexPointer 2 SHORT 6 s[9 9 9 1 0 9 3 0 9 1 1 9 3 1]; glDrawArraysEXT TRIANGLE_STRIP 1 4",
                "glVertexPointerEXT 2 SHORT 0 4 s[1 0 3 0 1 1 3 1]; glDrawElements POLYGON 4 UNSIGNED_BYTE b[0 1 3 2]",
                "glVertexPointer 2 SHORT 0 s[1 0 3 0 1 1 3 1]; "
                        + "glDrawRangeElements QUAD_STRIP 0 3 4 UNSIGNED_SHORT s[0 1 2 3]",
                "glVertexPointer 2 SHORT 0 s[9 9 1 0 3 0 3 1 1 1]; "
                        + "glDrawElementsBaseVertex QUADS 4 UNSIGNED_BYTE b[0 1 2 3] 1",
                "glVertexPointer 2 SHORT 0 s[1 0 3 0 3 1 1 0 3 1 1 1]; glMultiDrawArrays TRIANGLES [0 3] [3 3] 2",
                "glVertexPointer 2 SHORT 0 s[1 0 3 0 3 1 1 1]; glBegin QUADS; glArrayElement 0; "
                        + "glArrayElement 1; glArrayElement 2; glArrayElement 3; glEnd",
                "glVertexAttribPointerARB 0 2 SHORT 0 0 s[1 0 3 0 3 1 1 1]; "
                        + "glEnableVertexAttribArrayARB 0; glDrawArrays QUADS 0 4",
                "glColor3f 1 0 0; glInterleavedArrays C4UB_V2F 0 i[-1 0x3F800000 0 -1 0x40400000 0 -1 "
                        + "0x40400000 0x3F800000 -1 0x3F800000 0x3F800000]; glDrawArrays QUADS 0 4",
                "glMap2f MAP2_VERTEX_3 0 1 6 2 0 1 3 2 [1 0 0 1 1 0 3 0 0 3 1 0]; glEnable MAP2_VERTEX_3; "
                        + "glMapGrid2f 2 0 1 3 0 1; glEvalMesh2 FILL 0 2 0 3"
            })
    void everyWayOfGivingVerticesDrawsTheSameRectangle(String calls) {
        Captures.assertRow(".WW.", ARRAYS + calls);
    }

    @Test
    void withABufferBoundAPointerIsAnOffsetAndMappedWritesLand() {
        Captures.assertRow("W..W", """
                glBindBufferARB ARRAY_BUFFER 7; glBufferDataARB ARRAY_BUFFER 20 null 0
                glBufferSubDataARB ARRAY_BUFFER 4 16 s[0 0 1 0 1 1 0 1]; glVertexPointer 2 SHORT 0 4
                glBindBuffer ELEMENT_ARRAY_BUFFER 8; glBufferData ELEMENT_ARRAY_BUFFER 4 b[0 1 2 3] 0
                glEnable VERTEX_ARRAY; glDrawElements QUADS 4 UNSIGNED_BYTE null
                glMapBuffer ARRAY_BUFFER 0 = 0x5000; fake memcpy 0x5004 s[3 0 4 0 4 1 3 1] 16; \
                    glUnmapBuffer ARRAY_BUFFER
                glDrawElements QUADS 4 UNSIGNED_BYTE null
                """);
    }

    @Test
    void aListKeepsTheArraysThatItWasMadeWith() {
        Captures.assertRow("W...", ARRAYS + """
                glVertexPointer 2 SHORT 0 s[0 0 1 0 1 1 0 1]; glNewList 1 COMPILE; glDrawArrays QUADS 0 4; glEndList
                glVertexPointer 2 SHORT 0 s[2 0 3 0 3 1 2 1]; glCallList 1
                """);
    }

    @Test
    void listsNestTakeTheCallersStateAndLeaveTheirOwn() {
        Captures.assertRow("RG.G", """
                glNewList 257 COMPILE; glRecti 0 0 1 1; glColor3f 0 1 0; glTranslatef 1 0 0; glEndList
                glNewList 258 COMPILE; glCallList 99; glTranslatef 1 0 0; glCallList 257; glEndList
                glColor3f 1 0 0; glListBase 1; glCallLists 3 2_BYTES b[1 0 1 0 1 1]
                """);
        Captures.assertRow(
                "W...",
                "glNewList 1 COMPILE_AND_EXECUTE;" + FIRST_PIXEL
                        + "glEndList; glDeleteLists 1 1; glTranslatef 1 0 0; glCallList 1");
    }

    @Test
    void aListThatCallsItselfStopsAtTheNestingLimit() {
        Captures.assertRow(
                "[400000]...",
                "glEnable BLEND; glBlendFunc ONE ONE; glColor3ub 1 0 0; glNewList 1 COMPILE;" + FIRST_PIXEL
                        + "glCallList 1; glEndList; glCallList 1");
    }

    @Test
    void poppingAttributesRestoresTheGroupsThatWerePushedAndNoOthers() {
        String change = "glColor3f 1 0 0; glEnable CULL_FACE; glCullFace FRONT; glColorMask 1 1 0 1;";
        Captures.assertRow("W...", "glPushAttrib ALL_BITS;" + change + "glPopAttrib;" + FIRST_PIXEL);
        Captures.assertRow("Y...", "glPushAttrib CURRENT_BIT|ENABLE_BIT;" + change + "glPopAttrib;" + FIRST_PIXEL);
        Captures.assertRow("R...", "glPushAttrib POLYGON_BIT;" + change + "glPopAttrib;" + FIRST_PIXEL);
        Captures.assertRow("W...", ARRAYS + """
                glVertexPointer 2 SHORT 0 s[0 0 1 0 1 1 0 1]; glPushClientAttrib CLIENT_VERTEX_ARRAY_BIT
                glDisableClientState VERTEX_ARRAY; glVertexPointer 2 SHORT 0 null; glPopClientAttrib; \
                    glDrawArrays QUADS 0 4
                """);
    }

    @Test
    void aMaterialMayChangeFromVertexToVertex() {
        Captures.assertRow("[bf4000][40bf00]GB", LIT + """
                glMaterialfv FRONT_AND_BACK AMBIENT [1 0 0 1]; glBegin QUAD_STRIP; glVertex2i 0 1; glVertex2i 0 0
                glMaterialfv FRONT_AND_BACK AMBIENT [0 1 0 1]; glColor3f 0 0 1; glVertex2i 2 1; glVertex2i 2 0; glEnd
                glRecti 2 0 3 1; glDisable LIGHTING; glRecti 3 0 4 1
                """);
    }

    @Test
    void aMaterialKeepsTheLastColourThatItFollowed() {
        Captures.assertRow(
                "C...",
                LIT + "glEnable COLOR_MATERIAL; glColor3f 0 1 1; glDisable COLOR_MATERIAL; glColor3f 1 0 0;"
                        + FIRST_PIXEL);
    }

    @Test
    void aLightStaysWhereTheMatrixOfItsTimePutIt() {
        String light = "glEnable LIGHTING; glEnable LIGHT0; glMaterialiv FRONT AMBIENT_AND_DIFFUSE [2147483647 0 0 0];";
        Captures.assertRow(
                "R...",
                light + "glPushMatrix; glScalef 1 1 -1; glLightfv LIGHT0 POSITION [0 0 -1 0]; glPopMatrix;"
                        + FIRST_PIXEL);
        Captures.assertRow("[330000]...", light + "glLightfv LIGHT0 POSITION [0 0 -1 0];" + FIRST_PIXEL);
    }

    @Test
    void programsTakeTheirParameters() {
        Captures.assertRow("Y...", """
                glBindProgramARB VERTEX_PROGRAM_ARB 1; glEnable VERTEX_PROGRAM_ARB
                glProgramStringARB VERTEX_PROGRAM_ARB 0 999 '!!ARBvp1.0 OPTION ARB_position_invariant;
                    MOV result.color, program.env[3]; MOV result.fogcoord, -1; END'
                glProgramEnvParameter4fARB VERTEX_PROGRAM_ARB 3 1 0 1 1
                glBindProgramARB FRAGMENT_PROGRAM_ARB 2; glEnable FRAGMENT_PROGRAM_ARB
                glProgramStringARB FRAGMENT_PROGRAM_ARB 0 999 '!!ARBfp1.0
                    MAD result.color, fragment.fogcoord.x, program.local[0], fragment.color; END'
                glProgramLocalParameter4fvARB FRAGMENT_PROGRAM_ARB 0 [0 -1 1 0]
                """ + FIRST_PIXEL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glStencilFuncSeparate BACK NEVER 0 255",
                "glStencilFuncSeparateATI ALWAYS NEVER 0 255",
                "glEnable STENCIL_TEST_TWO_SIDE_EXT; glActiveStencilFaceEXT BACK; glStencilFunc NEVER 0 255"
            })
    void backFacesCanHaveAStencilTestOfTheirOwn(String calls) {
        Captures.assertRow("W...", "glEnable STENCIL_TEST;" + calls + "; glRecti 0 0 1 1; glRecti 2 0 1 1");
    }
}
