package rastersim.workload.gl;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.testing.capture.Captures;

/** Each picture is four pixels in a row, worked out from OpenGL's specification. */
class PixelCallsTest {
    private static final String TEXTURE =
            "glBindTexture TEXTURE_2D 5; glTexParameteri TEXTURE_2D TEXTURE_MIN_FILTER NEAREST; "
                    + "glTexParameterf TEXTURE_2D TEXTURE_MAG_FILTER NEAREST;";
    private static final String RED_GREEN_BLUE_WHITE =
            "glTexImage2D TEXTURE_2D 0 3 4 1 0 RGB UNSIGNED_BYTE b[255 0 0 0 255 0 0 0 255 255 255 255];";

    /** The bottom row of the texture, across the window. */
    private static final String SHOW =
            ";glEnable TEXTURE_2D; glBegin QUADS; glTexCoord1f 0; glVertex2i 0 1; glVertex2i 0 0; "
                    + "glTexCoord1f 1; glVertex2i 4 0; glVertex2i 4 1; glEnd;";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RGBA BGRA UNSIGNED_BYTE b[255 0 0 255 0 0 255 255]            | BBRR
            RGBA8 ABGR_EXT UNSIGNED_BYTE b[255 255 0 0 255 0 0 255]       | BBRR
            3 RGB UNSIGNED_SHORT_5_6_5 s[0xF800 0x07FF]                   | RRCC
            4 BGRA UNSIGNED_SHORT_1_5_5_5_REV s[0xFC00 0x801F]            | RRBB
            4 RGBA UNSIGNED_SHORT_4_4_4_4 s[0x0F0F 0x800F]                | GG[880000][880000]
            4 BGRA UNSIGNED_INT_8_8_8_8_REV i[0xFFFF0000 0xFF00FFFF]      | RRCC
            3 RGB UNSIGNED_BYTE_3_3_2 b[0xE0 0x03]                        | RRBB
            3 RGB FLOAT f[1 1 0 2 -1 0.2]                                 | YY[ff0033][ff0033]
            1 RGB UNSIGNED_BYTE b[255 0 0 0 255 255]                      | WW..
            3 LUMINANCE UNSIGNED_SHORT s[0 65535]                         | ..WW
            ALPHA ALPHA UNSIGNED_BYTE b[0 255]                            | WWWW
            """)
    void pixelsAreReadByFormatAndTypeAndKeptByInternalFormat(String image, String picture) {
        Captures.assertRow(picture, TEXTURE + "glTexImage2D TEXTURE_2D 0 " + image.replaceFirst(" ", " 2 1 0 ") + SHOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glPixelStorei UNPACK_SKIP_PIXELS 1                                   | .W.W
            glPixelStorei UNPACK_SKIP_ROWS 1; glPixelStorei UNPACK_ROW_LENGTH 5  | WWW.
            glPixelStorei UNPACK_SKIP_ROWS 1; glPixelStoref UNPACK_ROW_LENGTH 5; glPixelStorei UNPACK_ALIGNMENT 1 | ...W
            glPixelTransferf RED_SCALE 0; glPixelTransferf BLUE_BIAS 1           | CBCB
            glPixelMapfv PIXEL_MAP_R_TO_R 2 [1 0]; glPixelTransferi MAP_COLOR 1  | .R.R
            """)
    void theStoreAndTheTransferApplyToAnImage(String calls, String picture) {
        Captures.assertRow(
                picture,
                TEXTURE + calls
                        + "; glTexImage2D TEXTURE_2D 0 3 4 1 0 LUMINANCE UNSIGNED_BYTE b[255 0 255 0 255 "
                        + "0 0 0 255 255 255 0]"
                        + SHOW);
    }

    @Test
    void colourIndicesGoThroughTheMaps() {
        String maps = "glPixelMapfv PIXEL_MAP_I_TO_R 4 [0 1 0 1]; glPixelMapusv PIXEL_MAP_I_TO_G 4 [0 0 65535 65535];";
        Captures.assertRow(
                "RGY.",
                maps + "glPixelTransferi INDEX_OFFSET 1; glDrawPixels 4 1 COLOR_INDEX UNSIGNED_BYTE b[0 1 2 3]");
        Captures.assertRow("R.RR", maps + "glDrawPixels 4 1 COLOR_INDEX BITMAP b[0xB0]");
    }

    /** The first row's codes are 0, 1, 2 and 3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RGB_S3TC_DXT1_EXT  | s[0xF800 0x001F 0xE4 0]                 | RB[aa0055][5500aa]
            RGBA_S3TC_DXT1_EXT | s[0x001F 0xF800 0xE4 0]                 | BR[7f007f].
            RGBA_S3TC_DXT3_EXT | s[0xF80F 0 0 0 0xFFFF 0xFFFF 0 0]       | W.[888888]W
            RGBA_S3TC_DXT5_EXT | s[0x00FF 0x0688 0 0 0xFFFF 0xFFFF 0 0]  | W.[dadada][b6b6b6]
            """)
    void compressedBlocksAreDecoded(String format, String block, String picture) {
        Captures.assertRow(
                picture,
                TEXTURE
                        + "glEnable BLEND; glBlendFunc SRC_ALPHA ZERO; "
                        + "glCompressedTexImage2DARB TEXTURE_2D 0 COMPRESSED_"
                        + format + " 4 4 0 16 " + block + SHOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glTexSubImage2D TEXTURE_2D 0 1 0 2 1 LUMINANCE UNSIGNED_BYTE b[0 255]          | R.WW
            glTexImage2D PROXY_TEXTURE_2D 0 3 1 1 0 RGB UNSIGNED_BYTE null                 | RGBW
            glTexParameteri TEXTURE_2D TEXTURE_MIN_FILTER NEAREST_MIPMAP_NEAREST           | WWWW
            glDeleteTextures 1 [5]                                                         | WWWW
            glPushAttrib TEXTURE_BIT; glBindTexture TEXTURE_2D 6; glPopAttrib              | RGBW
            glMatrixMode TEXTURE; glTranslatef 0.25 0 0                                    | GBWR
            glTexGeni S TEXTURE_GEN_MODE EYE_LINEAR; glTexGenfv S EYE_PLANE [-0.25 0 0 1]; glEnable TEXTURE_GEN_S | WBGR
            glColor3f 1 0 0; glTexEnvf TEXTURE_ENV TEXTURE_ENV_MODE ADD                    | RYMW
            glTexEnvi TEXTURE_ENV TEXTURE_ENV_MODE COMBINE; glTexEnvi TEXTURE_ENV COMBINE_RGB SUBTRACT; \
                glColor3f 0 1 0 | R.BM
            glColor3f 0 1 1; glRecti 3 0 4 1; glColor3f 1 1 1; glCopyTexSubImage2D TEXTURE_2D 0 0 0 2 0 2 1 | .CBW
            glBindBuffer PIXEL_UNPACK_BUFFER 1; glBufferData PIXEL_UNPACK_BUFFER 2 b[255 0] 0; \
                glTexSubImage2D TEXTURE_2D 0 3 0 1 1 LUMINANCE UNSIGNED_BYTE 1 | RGB.
            glTexStorage2D TEXTURE_2D 1 RGBA8 2 1; \
                glTexSubImage2D TEXTURE_2D 0 1 0 1 1 GREEN UNSIGNED_BYTE b[255] | ..GG
            """)
    void aTextureFollowsTheCallsThatChangeIt(String calls, String picture) {
        Captures.assertRow(picture, TEXTURE + RED_GREEN_BLUE_WHITE + calls + SHOW);
    }

    @Test
    void eachUnitHasItsOwnTextureAndCoordinates() {
        Captures.assertRow(
                "..BB",
                TEXTURE + RED_GREEN_BLUE_WHITE
                        + "glEnable TEXTURE_2D; glActiveTextureARB TEXTURE1; glBindTexture TEXTURE_2D 5; "
                        + "glMultiTexCoord2fARB TEXTURE1 0.6 0"
                        + SHOW);
    }

    @Test
    void aBlitCopiesOneTextureToAnother() {
        Captures.assertRow("..R.", TEXTURE + RED_GREEN_BLUE_WHITE + """
                glTexSubImage2D TEXTURE_2D 0 1 0 1 1 LUMINANCE UNSIGNED_BYTE b[0]
                """ + TEXTURE.replace("5", "6") + """
                glTexImage2D TEXTURE_2D 0 4 4 1 0 RGBA UNSIGNED_BYTE null
                glBindFramebufferEXT READ_FRAMEBUFFER 1; \
                    glFramebufferTexture2DEXT READ_FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D 5 0
                glBindFramebufferEXT DRAW_FRAMEBUFFER 2; \
                    glFramebufferTexture2DEXT DRAW_FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D 6 0
                glBlitFramebufferEXT 0 0 2 1 2 0 4 1 COLOR_BUFFER_BIT NEAREST; glDeleteFramebuffersEXT 2 [1 2]
                """ + SHOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            glColor3f 1 0 0; glRasterPos2i 1 0; glColor3f 0 1 0; glBitmap 3 1 0 0 0 0 b[0xA0]             | .R.R
            glBitmap 1 1 0 0 2 0 b[0x80]; glBitmap 0 0 0 0 1 0 null; glBitmap 1 1 0 0 0 0 b[0x80]         | W..W
            glPixelStorei UNPACK_LSB_FIRST 1; glBitmap 3 1 -1 0 0 0 b[3]                                  | .WW.
            glRasterPos2i -1 0; glBitmap 4 1 0 0 0 0 b[0xF0]                                              | ....
            glWindowPos2iARB -1 0; glBitmap 4 1 0 0 0 0 b[0xF0]                                           | WWW.
            glRasterPos2i 1 0; glDrawPixels 2 1 RGB UNSIGNED_BYTE b[255 0 0 0 0 255]                      | .RB.
            glPixelZoom 2 1; glDrawPixels 2 1 RGB UNSIGNED_BYTE b[255 0 0 0 0 255]                        | RRBB
            glColor3f 1 0 1; glRecti 0 0 1 1; glRasterPos2i 2 0; glCopyPixels 0 0 2 1 COLOR               | M.M.
            glClearColor 0 0 1 1; glEnable SCISSOR_TEST; glScissor 1 0 2 1; glClear COLOR_BUFFER_BIT      | .BB.
            """)
    void rectanglesOfPixelsLandAtTheRasterPosition(String calls, String picture) {
        Captures.assertRow(picture, calls);
    }
}
