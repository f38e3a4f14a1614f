!!ARBfp1.0
PARAM rows[] = {state.matrix.modelview.inverse};
TEMP t;
MAD t, program.local[0], state.fog.color, program.env[1];
MAD t.x, rows[0].w, -0.1, t;
MAD result.color, fragment.fogcoord.x, state.fog.params.yxwz, t;
END
