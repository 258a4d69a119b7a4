import type { Role } from '../../core/files/input-file';
import type { TextName } from '../../i18n/ui';

export const ROLE_NAMES: Record<Role, TextName> = {
  crateDetails: 'viewCrate',
  table: 'roleTable',
  zip: 'roleZip',
  data: 'roleData',
  schema: 'roleSchema',
  invoice: 'roleInvoice',
  metadataDef: 'roleMetadataDef',
  config: 'roleConfig',
  requirements: 'release',
  catalogSchema: 'roleCatalogSchema',
  catalog: 'roleCatalog',
  metadata: 'roleMetadata',
  repository: 'roleRepository',
  download: 'roleDownload',
  setup: 'roleSetup',
};
