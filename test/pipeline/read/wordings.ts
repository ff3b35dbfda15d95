/** How testers word labels and units. The unit factors are written here by hand. */

const list = (text) => text.split(';').map((one) => one.trim());
const unit = (spellings, from = (value) => value) =>
  list(spellings).map((text) => ({ text, from }));
const times = (factor) => (value) => value * factor;

const UNITS = {
  none: [{ text: undefined, from: (value) => value }],
  length: [...unit('in; in.; inches'), ...unit('mm', times(25.4)), ...unit('cm', times(2.54))],
  mercury: [
    ...unit('in Hg; in. Hg; "Hg; inHg; inches of mercury'),
    ...unit('mm Hg; mmHg', times(25.4)),
    ...unit('kPa', times(3.386389)),
  ],
  water: [
    ...unit('in H2O; in. H₂O; "H2O; in WC; in. w.g.; "WC; inwc'),
    ...unit('mm H2O; mmWC', times(25.4)),
  ],
  root: unit('(in. H2O)^0.5; (in H2O)½; √in. H2O'),
  heat: [...unit('°F; deg F; F; ºF; deg. F'), ...unit('°C; deg C', (value) => (value - 32) / 1.8)],
  gas: [...unit('ft³; ft3; cu ft; cf; dcf; cubic feet'), ...unit('m³; m3', times(0.3048 ** 3))],
  percent: unit('%; % dry; vol %; percent; % v/v; %, dry'),
  leak: [...unit('cfm; ft3/min; CFM'), ...unit('L/min', times(28.316847))],
  liquid: unit('g; ml; grams; mL'),
  catch: [...unit('mg; milligrams'), ...unit('g', times(0.001))],
  minutes: unit('min; minutes; min.'),
};

const field = (units, names, symbols = '') => ({
  units: UNITS[units],
  names: list(names),
  symbols: list(symbols).filter(Boolean),
});

export const CONSTANTS = {
  stackDiameter: field(
    'length',
    `Stack diameter; Stack Dia.; Duct diameter; Stack I.D.; Inside diameter of stack;
     Diameter at sampling location; Circular stack diameter; Stack diameter at ports`,
    'Ds',
  ),
  barometricPressure: field(
    'mercury',
    `Barometric pressure; Bar. Press.; Baro; Barometer; Atmospheric pressure; Station pressure;
     Barometric pressure at sampling site; Site barometric pressure; Atm. pressure;
     Barometric pressure at measurement site; Ambient barometric pressure`,
    'Pbar; Pb; P_bar; P(bar)',
  ),
  staticPressure: field(
    'water',
    `Static pressure; Static; Stack static; Flue gas static pressure; Duct Static Press.;
     Static pressure in stack; Avg. static pressure; Stack gauge pressure; Stack draft pressure`,
    'Pg; Pstatic; Pst',
  ),
  pitotCoefficient: field(
    'none',
    `Pitot coefficient; Pitot Tube Coeff.; Pitot Cp; Pitot factor; Type S pitot coefficient;
     Pitot cal. factor; S-type pitot tube coefficient; Pitot calibration`,
    'Cp; C_p; PTCF',
  ),
  nozzleDiameter: field(
    'length',
    `Nozzle diameter; Nozzle Dia; Noz. size; Diameter of nozzle; Actual nozzle diameter;
     Probe tip diameter; Calibrated nozzle diameter; Average nozzle diameter; Nozzle inner diameter`,
    'Dn; Dnoz',
  ),
  meterFactor: field(
    'none',
    `Meter factor; Meter Y; DGM Y factor; Dry gas meter calibration factor; Gamma; Meter box Y;
     Console calibration factor; DGM Cal.; Meter Yd; Meter correction; Console Y; Y-factor`,
    'Y; Yd; γ; DGMCF',
  ),
  orificeCalibration: field(
    'water',
    'Delta H@; Orifice ΔH@; Meter box ΔH@; Console ΔH@; Orifice calibration factor ΔH@',
    'ΔH@; dH@',
  ),
  o2: field(
    'percent',
    'Oxygen; Oxygen content; Stack O2; Flue gas oxygen; O₂ concentration; Measured oxygen; Orsat O2',
    'O2; %O2',
  ),
  co2: field(
    'percent',
    'Carbon dioxide; CO2 content; Avg. CO₂; Flue gas CO2; Exhaust gas carbon dioxide',
    'CO2; %CO2',
  ),
  preTestLeakRate: field(
    'leak',
    'Pre-test leak rate; Initial leak check; Leak check, pre; Pretest leak; Leak rate before run',
  ),
  postTestLeakRate: field(
    'leak',
    `Post-test leak rate; Final leak check; Leak Check, Final; Post leak; Post-run leak rate;
     Final train leakage rate; Post LC`,
    'Lp',
  ),
  impingerGain: field(
    'liquid',
    `Impinger gain; Impinger catch; Water collected in impingers; Impinger H2O; Condenser gain;
     Net impinger weight gain; Volume of liquid collected in impingers; Imp. water gain`,
  ),
  silicaGain: field(
    'liquid',
    `Silica gel gain; Silica gel; SG gain; Water in silica gel; Desiccant weight gain; Gel gain;
     Silica gel weight increase; Drierite gain`,
  ),
};

export const CATCHES = {
  filter: field(
    'catch',
    `Filter catch; Filter net weight; PM on filter; Filter gain; Mass on filter; Filter PM;
     Particulate collected on filter`,
    'mf',
  ),
  acetoneRinse: field(
    'catch',
    `Acetone rinse; Probe wash; Probe rinse residue; Front half rinse; Probe/nozzle wash;
     Acetone wash net weight; F1/2 acetone rinse; PNR catch; Probe washings`,
  ),
  organic: field(
    'catch',
    `Organic CPM; Organic fraction; Organic condensables; Hexane fraction; Back half organic;
     Mass of organic CPM; BH organic; Extractable CPM`,
    'mo',
  ),
  inorganic: field(
    'catch',
    `Inorganic CPM; Aqueous fraction; Inorganic condensible PM; Back-half inorganic;
     Water fraction; Non-extractable CPM`,
    'mi',
  ),
};

export const AVERAGES = {
  samplingTime: field(
    'minutes',
    `Sampling time; Net run time; Test duration; Total sample time; Run length; Elapsed time;
     Total minutes sampled; Net time of test`,
    'θ',
  ),
  meteredVolume: field(
    'gas',
    `Meter volume; Gas volume metered; DGM volume; Actual sample volume; Volume sampled;
     Volume of gas sample at meter conditions; Uncorrected meter volume; Total gas volume`,
    'Vm',
  ),
  meanRootVelocityHead: field(
    'root',
    `Avg. sq. root Δp; Average square root of velocity head; Sqrt dP; Mean root delta P;
     Avg SQRT(dP); Average of square roots of ΔP`,
    '√Δp; (√Δp)avg',
  ),
  meanOrificeDrop: field(
    'water',
    `Avg. orifice differential; Average delta H; Orifice pressure drop; Avg ΔH;
     Average pressure differential across orifice meter; Meter orifice pressure`,
    'ΔH; dH',
  ),
  meanStackTemp: field(
    'heat',
    `Avg. stack temp; Stack gas temperature; Flue gas temp.; Exhaust temperature;
     Average effluent gas temperature; Duct temp`,
    'Ts; ts(avg)',
  ),
  meanMeterTemp: field(
    'heat',
    'Avg. meter temp; DGM temperature; Average dry gas meter temperature; Console temp; Meter box temp',
    'Tm',
  ),
};

export const INITIAL_READING = field(
  'gas',
  'Initial meter reading; DGM start; Meter initial; Beginning DGM volume; Starting gas volume',
);

export const COLUMNS = {
  point: field(
    'none',
    'Point; Traverse point; Pt.; Port/Point; Sample point no.; Point ID; Trav. Pt',
  ),
  time: field('minutes', 'Time; Sample time; Dwell; Time per point; Sampling time; Run time'),
  meterReading: field(
    'gas',
    'Meter reading; DGM; Gas meter reading; Dry gas meter volume; Meter vol.; Volume',
    'Vm',
  ),
  velocityHead: field(
    'water',
    'Velocity head; Delta P; Pitot ΔP; Velocity pressure; Pitot; Vel. head; Pitot diff.',
    'Δp; dP',
  ),
  orificeDrop: field(
    'water',
    'Orifice; Delta H; Orifice ΔH; Actual ΔH; Orifice differential; Orifice press.',
    'ΔH; dH',
  ),
  stackTemp: field('heat', 'Stack temp; Stack; Flue gas temp; Gas temp; Exhaust temp', 'Ts'),
  meterInletTemp: field('heat', 'Meter inlet; DGM in; Meter temp in; Tm in; Gas meter inlet temp'),
  meterOutletTemp: field('heat', 'Meter outlet; DGM out; Meter temp out; Tm(out); Console outlet'),
  filterTemp: field('heat', 'Filter temp; Filter; Oven; Hot box; Filter exit; Sample box temp'),
  exitTemp: field('heat', 'Impinger exit; Imp. out; Exit temp; Last impinger; Condenser exit temp'),
  vacuum: field('mercury', 'Vacuum; Pump vac; Vac.; Train vacuum; Line vacuum'),
};

/** Figures that stand on field sheets, and look like inputs that they are not. */
export const DECOYS = [
  ['Ambient temperature (°F)', 58],
  ['Assumed moisture (%)', 10],
  ['Assumed stack temp (°F)', 300],
  ['Estimated Tm (°F)', 90],
  ['Ideal nozzle diameter (in)', 0.251],
  ['Allowable leak rate (cfm)', 0.02],
  ['Stack height (ft)', 120],
  ['Port diameter (in)', 4],
  ['Port length (in)', 6],
  ['Probe length (ft)', 5],
  ['K factor', 1.94],
  ['Kp', 85.49],
  ['Pitot tube constant, Kp', 85.49],
  ['Filter no.', 4417],
  ['Filter ID', 4417],
  ['Filter', 4417],
  ['Nozzle no.', 7],
  ['Nozzle ID', 7],
  ['Stack ID', 12],
  ['Probe', 5],
  ['Pitot ID', 12],
  ['Probe ID', 5],
  ['Meter box no.', 4],
  ['Meter box', 4],
  ['Console', 3],
  ['Meter pressure, Pm (in Hg)', 29.61],
  ['Reference O2 (%)', 7],
  ['Ambient O2 (%)', 20.9],
  ['Preliminary Δp (in H2O)', 0.7],
  ['Filter diameter (mm)', 82],
  ['Job number', 24066],
];
