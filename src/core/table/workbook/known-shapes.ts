// The elements and attributes of ECMA-376 that spreadsheet programs write, with the values that openpyxl takes for
// them. What is not listed here may well open, but is not known to.

const [ANY, INT] = [/^/, /^-?\d+$/];
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const FRACTION = /^-?(0(\.\d+)?|1(\.0+)?|\d(\.\d+)?e-0*[1-9]\d*)$/i;
const BYTE = /^(\d\d?|1\d\d|2[0-4]\d|25[0-5])$/;
const COLOUR = /^([\da-f]{2})?[\da-f]{6}$/i;
const CELL = String.raw`\$?[A-Z]{1,3}\$?[1-9]\d*`;
const RANGE = new RegExp(`^${CELL}(:${CELL})?$`);
const RANGES = new RegExp(`^${CELL}(:${CELL})?( ${CELL}(:${CELL})?)*$`);
const BASE64 = /^([\w+/]{4})*([\w+/]{2}==|[\w+/]{3}=)?$/;
const MOMENT =
  /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
const oneOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(' ', '|')})$`);

export interface Shape {
  /** A name that ends in `!` must be there. */
  attributes: Record<string, RegExp | undefined>;
  text?: RegExp;
  /** It must hold an element. */
  isParent?: boolean;
  /** No reader of the values looks inside. */
  isOpaque?: boolean;
  /** It takes any attributes. */
  isFree?: boolean;
}

const all = <Value>(names: string, value: Value): Record<string, Value> =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));
/** `free` are the attributes that take any text, and `whole` those that take a whole number. */
const shape = (free = '', whole = '', more: Record<string, RegExp> = {}): Shape => ({
  attributes: { ...all(free, ANY), ...all(whole, INT), ...more },
});
const valued = (value: RegExp): Shape => shape('', '', { 'val!': value });
const [BARE, COUNTED, OPAQUE] = [shape(), shape('', 'count'), { ...shape(), isOpaque: true }];

const COMPARISONS = 'equal notEqual greaterThan greaterThanOrEqual lessThan lessThanOrEqual';
const ICONS = oneOf(
  '[345]Arrows(Gray)? 3Flags 3Signs 3Symbols2? 3TrafficLights[12] [45]Rating 4RedToBlack 4TrafficLights 5Quarters',
);
const VISIBILITY = oneOf('visible hidden veryHidden');
const CORNER = oneOf('(top|bottom)(Left|Right)');

const TEXT_SHAPES = {
  ...all('si is r rPr t', BARE),
  rPh: shape('', 'sb! eb!'),
  phoneticPr: shape('', 'fontId!', {
    type: oneOf('Hiragana (full|half)widthKatakana noConversion'),
    alignment: oneOf('center distributed left noControl'),
  }),
  ...all('b i strike outline shadow condense extend', shape('val')),
  ...all('name rFont', valued(ANY)),
  charset: valued(INT),
  family: valued(/^(\d|1[0-4])$/),
  sz: valued(NUMBER),
  u: shape('', '', { val: oneOf('none (single|double)(Accounting)?') }),
  vertAlign: valued(oneOf('baseline subscript superscript')),
  scheme: valued(oneOf('none major minor')),
  ...all('color fgColor bgColor tabColor', shape('auto', 'indexed theme', { rgb: COLOUR, tint: FRACTION })),
  extLst: OPAQUE,
};

const STYLE_SHAPES = {
  ...TEXT_SHAPES,
  ...all('styleSheet font dxf colors indexedColors mruColors', BARE),
  ...all('numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs', COUNTED),
  numFmt: shape('formatCode!', 'numFmtId!'),
  fill: { ...BARE, isParent: true },
  patternFill: shape('', '', {
    patternType: oneOf(
      'none solid gray0625 gray125 mediumGray (dark|light)(Down|Gray|Grid|Horizontal|Trellis|Up|Vertical)',
    ),
  }),
  gradientFill: shape('', '', { type: oneOf('linear path'), ...all('degree left right top bottom', NUMBER) }),
  stop: { ...shape('', '', { 'position!': /^(0(\.\d+)?|1)$/ }), isParent: true },
  border: shape('diagonalUp diagonalDown outline'),
  ...all(
    'left right top bottom start end diagonal vertical horizontal',
    shape('', '', {
      style: oneOf(
        'none thin medium thick double hair dotted dashed dashDot(Dot)? mediumDashed mediumDashDot(Dot)? slantDashDot',
      ),
    }),
  ),
  xf: shape(
    'quotePrefix pivotButton applyNumberFormat applyFont applyFill applyBorder applyAlignment applyProtection',
    '',
    all('numFmtId fontId fillId borderId xfId', /^\d{1,9}$/),
  ),
  alignment: shape('wrapText shrinkToFit justifyLastLine mergeCell', '', {
    horizontal: oneOf('general left right center centerContinuous distributed fill justify'),
    vertical: oneOf('top bottom center distributed justify'),
    textRotation: /^(\d\d?|1[0-7]\d|180|255)$/,
    relativeIndent: /^-?\d\d?$/,
    ...all('indent readingOrder', BYTE),
  }),
  protection: shape('locked hidden'),
  cellStyle: shape('name! hidden customBuiltin', 'builtinId iLevel', { 'xfId!': /^\d+$/ }),
  tableStyles: shape('defaultTableStyle defaultPivotStyle', 'count'),
  tableStyle: shape('name! pivot table', 'count'),
  tableStyleElement: shape('', 'size dxfId', {
    'type!': oneOf(
      'wholeTable (header|total|blank)Row (first|last)(Column|HeaderCell|TotalCell) (first|second)(Row|Column)Stripe pageField(Labels|Values) (first|second|third)((Row|Column)Subheading|Subtotal(Row|Column))',
    ),
  }),
  rgbColor: shape('', '', { 'rgb!': COLOUR }),
};

const FILTER_SHAPES = {
  autoFilter: shape('', '', { ref: RANGE }),
  filterColumn: shape('hiddenButton showButton', 'colId!'),
  filters: shape('blank', '', { calendarType: oneOf('gregorian japan korea taiwan') }),
  filter: valued(ANY),
  dateGroupItem: shape('', 'year!', {
    month: /^0?[1-9]$|^1[0-2]$/,
    day: /^0?[1-9]$|^[12]\d$|^3[01]$/,
    hour: /^[01]?\d$|^2[0-3]$/,
    ...all('minute second', /^[0-5]?\d$/),
    'dateTimeGrouping!': oneOf('year month day hour minute second'),
  }),
  customFilters: shape('and'),
  customFilter: shape('val!', '', { operator: oneOf(COMPARISONS) }),
  top10: shape('top percent', '', { 'val!': NUMBER, filterVal: NUMBER }),
  colorFilter: shape('cellColor', 'dxfId'),
  dynamicFilter: shape('', '', {
    'type!': oneOf(
      '(above|below)Average (last|this|next)(Week|Month|Quarter|Year) today tomorrow yesterday yearToDate Q[1-4] M[1-9] M1[0-2]',
    ),
    ...all('val maxVal', NUMBER),
  }),
  sortState: shape('columnSort caseSensitive', '', { 'ref!': RANGE, sortMethod: oneOf('none pinYin stroke') }),
  sortCondition: shape('descending customList', 'dxfId', { 'ref!': RANGE, sortBy: oneOf('value cellColor fontColor') }),
};

const RULE_SHAPES = {
  conditionalFormatting: shape('pivot', '', { 'sqref!': RANGES }),
  cfRule: shape('stopIfTrue aboveAverage percent bottom text equalAverage', 'dxfId priority! rank stdDev', {
    'type!': oneOf(
      'expression cellIs colorScale dataBar iconSet top10 (unique|duplicate)Values aboveAverage (begins|ends)With (contains|notContains)(Text|Blanks|Errors) timePeriod',
    ),
    operator: oneOf(`${COMPARISONS} between notBetween containsText notContains (begins|ends)With`),
    timePeriod: oneOf('today tomorrow yesterday last7Days (last|this|next)(Week|Month)'),
  }),
  ...all('formula formula1 formula2 colorScale', BARE),
  cfvo: shape('val gte', '', { 'type!': oneOf('num percent percentile min max formula') }),
  dataBar: shape('showValue', 'minLength maxLength'),
  iconSet: shape('showValue percent reverse', '', { iconSet: ICONS }),
  dataValidations: shape('disablePrompts', 'xWindow yWindow count'),
  dataValidation: shape(
    'allowBlank showDropDown showInputMessage showErrorMessage errorTitle error promptTitle prompt',
    '',
    {
      'sqref!': RANGES,
      type: oneOf('none whole decimal list date time textLength custom'),
      operator: oneOf(`${COMPARISONS} between notBetween`),
      errorStyle: oneOf('stop warning information'),
      imeMode: oneOf('noControl off on disabled hiragana (full|half)(Katakana|Alpha|Hangul)'),
    },
  ),
};

const SHEET_SHAPES = {
  ...TEXT_SHAPES,
  ...FILTER_SHAPES,
  ...RULE_SHAPES,
  ...all('worksheet chartsheet sheetData sheetViews cols hyperlinks drawing legacyDrawing tablePart', BARE),
  ...all('mergeCells tableParts', COUNTED),
  ...all(
    'sheetCalcPr protectedRanges ignoredErrors legacyDrawingHF picture oleObjects controls customProperties cellWatches dataConsolidate pivotSelection',
    OPAQUE,
  ),
  sheetPr: shape(
    'codeName enableFormatConditionsCalculation filterMode published syncHorizontal syncRef syncVertical transitionEvaluation transitionEntry',
  ),
  outlinePr: shape('applyStyles summaryBelow summaryRight showOutlineSymbols'),
  pageSetUpPr: shape('autoPageBreaks fitToPage'),
  ...all('dimension mergeCell', shape('', '', { 'ref!': RANGE })),
  sheetView: shape(
    'windowProtection showFormulas showGridLines showRowColHeaders showZeros rightToLeft tabSelected showRuler showOutlineSymbols defaultGridColor showWhiteSpace topLeftCell zoomToFit',
    'colorId zoomScale zoomScaleNormal zoomScaleSheetLayoutView zoomScalePageLayoutView workbookViewId',
    { view: oneOf('normal pageBreakPreview pageLayout') },
  ),
  pane: shape('topLeftCell', '', {
    ...all('xSplit ySplit', NUMBER),
    activePane: CORNER,
    state: oneOf('frozen frozenSplit split'),
  }),
  selection: shape('activeCell sqref', 'activeCellId', { pane: CORNER }),
  sheetFormatPr: shape(
    'customHeight zeroHeight thickTop thickBottom',
    'baseColWidth outlineLevelRow outlineLevelCol',
    all('defaultColWidth defaultRowHeight', NUMBER),
  ),
  col: shape('width style hidden bestFit customWidth phonetic outlineLevel collapsed', 'max', {
    'min!': /^[1-9]\d{0,3}$|^1[0-6]\d{3}$/,
  }),
  sheetProtection: shape(
    'sheet objects scenarios formatCells formatRows formatColumns insertColumns insertRows insertHyperlinks deleteColumns deleteRows selectLockedCells selectUnlockedCells sort autoFilter pivotTables password algorithmName',
    'spinCount',
    all('saltValue hashValue', BASE64),
  ),
  hyperlink: shape('ref! location tooltip display'),
  printOptions: shape('horizontalCentered verticalCentered headings gridLines gridLinesSet'),
  pageMargins: shape('', '', all('left right top bottom header footer', NUMBER)),
  pageSetup: shape(
    'useFirstPageNumber usePrinterDefaults blackAndWhite draft',
    'paperSize scale fitToHeight fitToWidth firstPageNumber horizontalDpi verticalDpi copies',
    {
      orientation: oneOf('default portrait landscape'),
      pageOrder: oneOf('downThenOver overThenDown'),
      cellComments: oneOf('none asDisplayed atEnd'),
      errors: oneOf('displayed blank dash NA'),
      ...all('paperHeight paperWidth', /^\d+(\.\d+)?(mm|cm|in|pt)$/),
    },
  ),
  headerFooter: shape('differentOddEven differentFirst scaleWithDoc alignWithMargins'),
  ...all('oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter', BARE),
  ...all('rowBreaks colBreaks', shape('', 'count manualBreakCount')),
  brk: shape('man pt', 'id min max'),
};

const WORKBOOK_SHAPES = {
  workbook: shape('', '', { conformance: oneOf('transitional') }),
  ...all('bookViews sheets definedNames externalReferences externalReference pivotCaches', BARE),
  fileVersion: shape('appName lastEdited lowestEdited rupBuild', '', {
    codeName: /^\{[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}\}$/,
  }),
  fileSharing: shape('readOnlyRecommended userName algorithmName', 'spinCount', all('hashValue saltValue', BASE64)),
  workbookPr: shape(
    'date1904 dateCompatibility showBorderUnselectedTables filterPrivacy promptedSolutions showInkAnnotation backupFile saveExternalLinkValues codeName hidePivotFieldList showPivotChartFilter allowRefreshQuery publishItems checkCompatibility autoCompressPictures refreshAllConnections',
    'defaultThemeVersion',
    { showObjects: oneOf('none all placeholders'), updateLinks: oneOf('always never userSet') },
  ),
  workbookProtection: shape(
    'workbookPassword lockStructure lockWindows lockRevision workbookAlgorithmName',
    'workbookSpinCount',
    all('workbookHashValue workbookSaltValue', BASE64),
  ),
  workbookView: shape(
    'minimized showHorizontalScroll showVerticalScroll showSheetTabs autoFilterDateGrouping',
    'xWindow yWindow windowWidth windowHeight tabRatio firstSheet activeTab',
    { visibility: VISIBILITY },
  ),
  sheet: shape('name!', 'sheetId!', { state: VISIBILITY }),
  definedName: shape('name! comment description hidden function vbProcedure', 'localSheetId'),
  calcPr: shape(
    'fullCalcOnLoad iterate fullPrecision calcCompleted calcOnSave concurrentCalc forceFullCalc',
    'calcId iterateCount concurrentManualCount',
    {
      calcMode: oneOf('auto autoNoTable manual'),
      refMode: oneOf('A1 R1C1'),
      iterateDelta: NUMBER,
    },
  ),
  pivotCache: shape('', 'cacheId!'),
  fileRecoveryPr: shape('autoRecover crashSave dataExtractLoad repairLoad'),
  oleSize: shape('ref!'),
  extLst: OPAQUE,
};

const optional = (value: RegExp): Shape => shape('', '', { val: value });

const CHART_SHAPES = {
  ...all(
    'chartSpace chart title tx rich layout manualLayout plotArea legend ser spPr txPr dLbls dPt cat val xVal yVal',
    BARE,
  ),
  ...all(
    'numRef strRef numCache strCache f v formatCode scaling majorGridlines minorGridlines catAx valAx dateAx',
    BARE,
  ),
  ...all('lineChart barChart scatterChart areaChart pieChart', BARE),
  ...all(
    'date1904 lang roundedCorners autoTitleDeleted overlay varyColors smooth delete auto noMultiLvlLbl plotVisOnly invertIfNegative showDLblsOverMax',
    optional(ANY),
  ),
  ...all(
    'showLegendKey showVal showCatName showSerName showPercent showBubbleSize showLeaderLines marker',
    optional(ANY),
  ),
  ...all('idx order axId crossAx ptCount', valued(INT)),
  ...all('min max majorUnit minorUnit crossesAt logBase', valued(NUMBER)),
  ...all('x y w h', valued(FRACTION)),
  ...all('lblOffset gapWidth firstSliceAng', valued(BYTE)),
  ...all('xMode yMode', valued(oneOf('edge factor'))),
  ...all('majorTickMark minorTickMark', valued(oneOf('none in out cross'))),
  ...all('printSettings extLst', OPAQUE),
  pt: shape('formatCode', 'idx!'),
  numFmt: shape('formatCode! sourceLinked'),
  style: valued(/^[1-9]$|^[1-3]\d$|^4[0-8]$/),
  size: valued(/^[2-9]$|^[1-6]\d$/),
  overlap: valued(/^-?(\d\d?|100)$/),
  layoutTarget: valued(oneOf('inner outer')),
  grouping: valued(oneOf('standard stacked percentStacked clustered')),
  barDir: valued(oneOf('bar col')),
  scatterStyle: valued(oneOf('line lineMarker marker smooth smoothMarker')),
  symbol: valued(oneOf('none auto circle dash diamond dot plus square star triangle x')),
  orientation: valued(oneOf('minMax maxMin')),
  axPos: valued(oneOf('b l r t')),
  legendPos: valued(oneOf('b l r t tr')),
  tickLblPos: valued(oneOf('none high low nextTo')),
  crosses: valued(oneOf('autoZero max min')),
  crossBetween: valued(oneOf('between midCat')),
  lblAlgn: valued(oneOf('ctr l r')),
  dispBlanksAs: valued(oneOf('gap span zero')),
};

const PACKAGE_SHAPES = {
  ...all('Types Relationships', BARE),
  Default: shape('Extension! ContentType!'),
  Override: shape('ContentType!', '', { 'PartName!': /^\// }),
  Relationship: shape('Id! Type! Target! TargetMode'),
};

const PROPERTY_SHAPES = {
  ...all(
    'coreProperties title subject creator keywords description lastModifiedBy category contentStatus contentType language identifier version revision',
    BARE,
  ),
  ...all('created modified lastPrinted filetime', { ...BARE, text: MOMENT }),
  ...all('Properties lpwstr lpstr bool', BARE),
  property: { ...shape('name! fmtid linkTarget', 'pid'), isParent: true },
  i4: { ...BARE, text: INT },
  r8: { ...BARE, text: NUMBER },
};

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGING = /^http:\/\/schemas\.openxmlformats\.org\/(package|officeDocument)\/2006\//;

export interface PartShape {
  shapes: Record<string, Shape | undefined>;
  hasNamespace: (namespace: string) => boolean;
}

const ofSpreadsheet = (shapes: PartShape['shapes']): PartShape => ({
  shapes,
  hasNamespace: (namespace) => namespace === MAIN,
});
const ofPackage = (shapes: PartShape['shapes']): PartShape => ({
  shapes,
  hasNamespace: (namespace) => PACKAGING.test(namespace),
});

export const PART_SHAPES = {
  package: ofPackage(PACKAGE_SHAPES),
  properties: ofPackage(PROPERTY_SHAPES),
  chart: { shapes: CHART_SHAPES, hasNamespace: (namespace: string): boolean => namespace.endsWith('/2006/chart') },
  workbook: ofSpreadsheet(WORKBOOK_SHAPES),
  styles: ofSpreadsheet(STYLE_SHAPES),
  strings: ofSpreadsheet({ ...TEXT_SHAPES, sst: shape('count uniqueCount') }),
  // Rows and cells are looked at as they are read.
  sheet: ofSpreadsheet({ ...SHEET_SHAPES, ...all('row c v f', { attributes: {}, isFree: true }) }),
};
