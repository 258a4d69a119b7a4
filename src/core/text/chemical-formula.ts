const ELEMENTS = new Set(
  [
    'H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo',
    'Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl',
    'Pb Bi Th U',
  ].flatMap((symbols) => symbols.split(' ')),
);
const GASES = ['H2', 'N2', 'O2'];
/** A formula spells no count of one, and none with a leading zero. */
const TERM = /([A-Z][a-z]?)(?:\d\.\d+|[2-9]|[1-9]\d)?(?!\d)/gy;

/** Like `TiO2`, whose number counts atoms, and unlike `ZnO01` or `XRD2`. */
export function isChemicalFormula(text: string): boolean {
  const terms = [...text.matchAll(TERM)];
  const isWhole = terms.map(([term]) => term).join('') === text;
  return (
    GASES.includes(text) || (isWhole && terms.length > 1 && terms.every(([, symbol = '']) => ELEMENTS.has(symbol)))
  );
}
