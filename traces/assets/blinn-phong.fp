!!ARBfp1.0
# Blinn-Phong with a rim light, for each pixel. Directions are in the object's axes.
ATTRIB facing = fragment.texcoord[1];
PARAM toLight = {-0.408, 0.572, 0.712};
PARAM halfway = {-0.22, 0.309, 0.925};
PARAM rimColor = {0.25, 0.45, 0.8, 3};
TEMP n, terms, rim, shaded;

DP3 n.w, facing, facing;
RSQ n.w, n.w;
MUL n.xyz, facing, n.w;

DP3 terms.x, n, toLight;
DP3 terms.y, n, halfway;
MOV terms.w, 60;
LIT terms, terms;
MAD terms.y, terms.y, 0.85, 0.15;
MAD shaded, fragment.color, terms.y, terms.z;

SUB_SAT rim.x, 1, n.z;
POW rim.x, rim.x, rimColor.w;
MAD result.color.rgb, rimColor, rim.x, shaded;
MOV result.color.a, 1;
END
