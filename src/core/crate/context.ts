import type { CrateDetails } from './details';
import { CRATE_CONTEXT } from './graph';

/** NII-DG's property names that RO-Crate's own context lacks. */
const OWN_TERMS = [
  'accessRights alias chiefResearcher dataManager dataNumber datasetStructure dmpDataNumber eradProjectId',
  'eradResearcherNumber experimentPackageFlag experimentPackageList gotInformedConsent hostingInstitution',
  'informedConsentFormat keyword parameterExperimentList reasonForConcealment repository sha256 wayOfManage',
  'workflowIdentifier',
].flatMap((line) => line.split(' '));

/**
 * Strict RO-Crate validators want every property name declared in the document's context, and NII-DG refuses
 * any context there but RO-Crate's alone. No form suits both, so the user chooses.
 */
export function documentContext({ declaresTerms }: CrateDetails): unknown {
  const terms = OWN_TERMS.map(
    (term) =>
      [term, term === 'sha256' ? 'http://schema.org/sha256' : `https://github.com/NII-DG/nii-dg#${term}`] as const,
  );
  return declaresTerms ? [CRATE_CONTEXT, Object.fromEntries(terms)] : CRATE_CONTEXT;
}
