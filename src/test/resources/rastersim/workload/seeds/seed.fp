!!ARBfp1.0
# Every kind of statement.
OPTION ARB_precision_hint_nicest;
ATTRIB facing = fragment.texcoord[1];
OUTPUT out = result.color;
PARAM half = 0.5;
PARAM table[2] = {{1, 0.25}, -2.5e-1};
TEMP a, b;
ALIAS c = a;
TXP a, fragment.texcoord, texture[0], 2D;
SWZ b, facing, -x, 0, 1, z;
MAD_SAT c.rgb, -b.wzyx, table[1].x, fragment.color.primary.bgra;
POW b.w, half.x, 2;
KIL {1, 2, 3}.z;
MUL result.depth.z, fragment.position, table[0].y;
LRP out, half, a, b;
END
