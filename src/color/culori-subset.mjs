// The part of culori that this package uses. The build makes one file of it, since culori/fn is 200 files.
import {
  modeA98,
  modeHsl,
  modeHsv,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode,
} from "culori/fn";

export {
  clampGamut,
  clampRgb,
  converter,
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  getMode,
  inGamut,
  interpolate,
  parse,
  wcagContrast,
} from "culori/fn";

// Every space of CSS Color 4, and HSV.
for (const mode of [modeA98, modeHsl, modeHsv, modeHwb, modeLab, modeLch, modeOklab, modeOklch]) useMode(mode);
for (const mode of [modeP3, modeProphoto, modeRec2020, modeXyz50, modeXyz65]) useMode(mode);
export const lrgb = useMode(modeLrgb);
export const rgb = useMode(modeRgb);
