/** A sample or a person that RDE knows. */
export interface Named {
  name: string;
  id: string;
  /** Of a sample: what tells it from others of its name. */
  owner?: string;
  composition?: string;
}

export const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
const WHOLE_UUID = new RegExp(`^${UUID.source}$`, 'i');

export const isUuid = (text: string): boolean => WHOLE_UUID.test(text);
export const USER_ID_PATTERN = '^[0-9a-zA-Z]{56}$';
export const isUserId = (text: string): boolean => new RegExp(USER_ID_PATTERN).test(text);

/** Of those with one ID, the last. */
export const distinctById = <Item extends { id: string }>(all: Item[]): Item[] => [
  ...new Map(all.map((each) => [each.id, each])).values(),
];

/** RDE takes a sample's ID only in lower case. */
export const LOWER_CASE_UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
