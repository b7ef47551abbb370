import { fold } from "../text/names.js";

/** The codes of bidding zones, with the names that SMARD gives them in German and English. */
const ZONES = [
  ["DE-LU", "DE", "Deutschland/Luxemburg", "Germany/Luxembourg", "GER"],
  ["DE-AT-LU", "Deutschland/Österreich/Luxemburg", "Germany/Austria/Luxembourg"],
  ["AT", "Österreich", "Austria"],
  ["BE", "Belgien", "Belgium"],
  ["CH", "Schweiz", "Switzerland"],
  ["CZ", "Tschechien", "Czech Republic"],
  ["DK1", "Dänemark 1", "Denmark 1"],
  ["DK2", "Dänemark 2", "Denmark 2"],
  ["FR", "Frankreich", "France"],
  ["HU", "Ungarn", "Hungary"],
  ["IT-North", "Italien (Nord)", "Northern Italy", "Italy (North)"],
  ["NL", "Niederlande", "Netherlands"],
  ["NO2", "Norwegen 2", "Norway 2"],
  ["PL", "Polen", "Poland"],
  ["SE4", "Schweden 4", "Sweden 4"],
  ["SI", "Slowenien", "Slovenia"],
].map((names) => names.map(fold));

/** Every name of the zone that is so named, folded. */
export function zoneNames(name: string): readonly string[] {
  const folded = fold(name.replace(/^BZN\|/i, ""));
  return ZONES.find((names) => names.includes(folded)) ?? [folded];
}
