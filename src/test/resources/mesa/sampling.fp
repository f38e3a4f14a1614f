!!ARBfp1.0
# A projected read, a biased one, a hole, and a depth of its own.
TEMP t, u;
MAD t, fragment.texcoord[0].xyxx, {1, 1, 0, 0.5}, {0, 0, 0, 1};
TXP u, t, texture[0], 2D;
MUL t.w, t.y, 2;
TXB t, t, texture[0], 2D;
LRP result.color, 0.5, t, u;
SUB t, fragment.texcoord[0], 0.5;
DP3 t, t.xyxy, t.xyxy;
SUB u, t, 0.05;
KIL u;
MOV result.depth.z, t.x;
END
