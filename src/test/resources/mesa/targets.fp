!!ARBfp1.0
TEMP a, b;
TEX a, fragment.texcoord[0], texture[0], 3D;
MUL b, fragment.texcoord[0], 4;
TEX b, b, texture[1], RECT;
TEX a.x, a.y, texture[2], 1D;
LRP result.color, 0.5, a, b;
END
