import type { Label } from './field';

// The IDs and names of RDE's sample vocabulary, as published by the NIMS Materials Data Platform.

const TERMS = new Map<string, Label>([
  ['a7a6fc7b-ed46-88b0-bba8-a1e34857a049', { ja: '試料別名', en: 'Another sample name' }],
  ['659da80e-c2ee-2986-41ce-68201b3bc4dd', { ja: '沸点', en: 'Boiling point' }],
  ['e2d20d02-2e38-2cd3-b1b3-66fdb8a11057', { ja: 'CAS番号', en: 'CAS Number' }],
  ['9a23002a-c398-e521-081a-24b6cd32dbbd', { ja: '細胞株', en: 'Cell line' }],
  ['0aadfff2-37de-411f-883a-38b62b2abbce', { ja: '化学組成', en: 'Chemical composition' }],
  ['3250c45d-0ed6-1438-43b5-eb679918604a', { ja: '化学式', en: 'Chemical formula' }],
  ['efcf34e7-4308-c195-6691-6f4d28ffc9bb', { ja: '結晶構造', en: 'Crystal structure' }],
  ['1d3cab05-3eaa-cb9b-9a3f-20eb0ca26963', { ja: '結晶状態', en: 'Crystalline state' }],
  ['33c6e9dc-5787-0f96-7683-f39281c60419', { ja: '化学式・組成式・分子式', en: 'Formula' }],
  ['8c9b1a88-1530-24d3-4b2e-5441eee5c24f', { ja: '遺伝子名', en: 'Gene name' }],
  ['3adf9874-7bcb-e5f8-99cb-3d6fd9d7b55e', { ja: '一般名称', en: 'General name' }],
  ['9270879d-d94e-4d3f-2d5c-19568e040004', { ja: 'InChI', en: 'InChI' }],
  ['3edadcff-8a85-51d9-708f-8f76bf055377', { ja: 'InChI key', en: 'InChI key' }],
  ['0d0417a3-3c3b-496a-b0fb-5a26f8a74166', { ja: 'ロット番号・製造番号', en: 'Lot or product number' }],
  ['f2d5e89e-01f0-66a2-5d8e-623a4fc31698', { ja: '物質名', en: 'Material name' }],
  ['4efc4c3b-727c-c752-cf28-701b55dba1af', { ja: '融点', en: 'Melting temperature' }],
  ['dc27a956-263e-f920-e574-5beec912a247', { ja: '分子量', en: 'Molecular weight' }],
  ['70c2c751-5404-19b7-4a5e-981e6cebbb15', { ja: '名称', en: 'Name' }],
  ['047e30f3-f294-e58d-cbe4-6bb588bf4cf8', { ja: 'NCBIアクセッション番号', en: 'NCBI accession number' }],
  ['e9617207-7f74-ef45-9b05-74eef6e4ecbb', { ja: 'ピアソン記号', en: 'Pearson symbol' }],
  ['b4ce4016-e2bf-e5a1-7cae-ed496c7a776f', { ja: 'タンパク名', en: 'Protein name' }],
  ['518e26a0-4262-86f5-3598-80e18e6ff2af', { ja: 'PubChem', en: 'PubChem' }],
  ['1e70d11d-cbdd-bfd1-9301-9612c29b4060', { ja: '試料購入日', en: 'Purchase date' }],
  ['7cc57dfb-8b70-4b3a-5315-fbce4cbf73d0', { ja: '試料形状', en: 'Sample shape' }],
  ['0444cf53-db47-b208-7b5f-54429291a140', { ja: '試料分類', en: 'Sample type' }],
  ['efc6a0d5-313e-1871-190c-baaff7d1bf6c', { ja: 'SMILES String', en: 'SMILES String' }],
  ['f63149a4-e57c-4273-4c1e-dffa41356d28', { ja: '空間群', en: 'Space group' }],
  ['5e166ac4-bfcd-457a-84bc-8626abe9188f', { ja: '購入元', en: 'Supplier' }],
  ['fc30c31d-12a3-591a-c837-4f06ab458de0', { ja: '生物種', en: 'Taxonomy' }],
  ['3a775d54-5c13-fe66-6405-29c05bc931ce', { ja: '粘度', en: 'Viscosity' }],
]);

const CLASSES = new Map<string, Label>([
  ['0dde5969-3039-739b-b33b-97df40450790', { ja: '生物学的物質', en: 'Biological' }],
  ['961c9637-9b83-0e9d-e60e-ffc1e2517afd', { ja: 'セラミックス', en: 'Ceramics' }],
  ['932e4fe1-9724-305f-ffc5-1908c31c83e5', { ja: '無機材料', en: 'Inorganic material' }],
  ['a674a8ef-efa8-9497-4ed4-74de55fafddb', { ja: '金属・合金', en: 'Metals and alloys' }],
  ['01cb3c01-37a4-5a43-d8ca-f523ca99a75b', { ja: '有機材料', en: 'Organic material' }],
  ['342ba516-4d02-171c-9bc4-70a3134b47a8', { ja: 'ポリマー', en: 'Polymers' }],
  ['52148afb-6759-23e8-c8b8-33912ec5bfcf', { ja: '半導体', en: 'Semiconductors' }],
]);

/** The name of a general attribute or, with `classId`, of a class-specific one. */
export function attributeLabel(termId: string, classId?: string): Label | undefined {
  const term = TERMS.get(termId);
  if (!term || classId === undefined) return term;
  const owner = CLASSES.get(classId);
  return owner && { ja: `${owner.ja}/${term.ja}`, en: `${owner.en} / ${term.en}` };
}
