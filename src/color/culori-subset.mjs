// The part of culori that this package uses. The build makes one file of it, since culori/fn is 200 files.
import {
  modeA98,
  modeCubehelix,
  modeDlab,
  modeDlch,
  modeHsi,
  modeHsl,
  modeHsv,
  modeHwb,
  modeItp,
  modeJab,
  modeJch,
  modeLab,
  modeLab65,
  modeLch,
  modeLch65,
  modeLchuv,
  modeLrgb,
  modeLuv,
  modeOkhsl,
  modeOkhsv,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyb,
  modeXyz50,
  modeXyz65,
  modeYiq,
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
// Programs may also name these, as in `color(--okhsl 30 1 0.5)`.
for (const mode of [
  modeCubehelix,
  modeDlab,
  modeDlch,
  modeHsi,
  modeItp,
  modeJab,
  modeJch,
  modeLab65,
  modeLch65,
  modeLchuv,
  modeLuv,
  modeOkhsl,
  modeOkhsv,
  modeXyb,
  modeYiq,
])
  useMode(mode);
export const lrgb = useMode(modeLrgb);
export const rgb = useMode(modeRgb);
