!!ARBfp1.0
OPTION ARB_fog_exp2;
ADD result.color, fragment.color.zyxw, fragment.color.secondary;
END
