//! Every unit outside the SI, against a published factor.

use si::__private::{UNITS, mark};
use si::AnyQuantity;

/// The factors of NIST SP 811, appendix B.8, which have at most seven digits.
const NIST: &str = "
    gn = 9.80665e0 m/s²; Ah = 3.6e3 C; Å = 1e-10 m; are = 1e2 m²;
    au = 1.495979e11 m; atm = 1.01325e5 Pa; at = 9.80665e4 Pa; bar = 1e5 Pa;
    b = 1e-28 m²; bbl = 1.589873e-1 m³; Bi = 1e1 A; Btu = 1.055056e3 J;
    Btu_th = 1.05435e3 J; bu = 3.523907e-2 m³; cal_IT = 4.1868e0 J; cal = 4.184e0 J;
    ct = 2e-4 kg; cmHg = 1.333224e3 Pa; cmH₂O = 9.80665e1 Pa; cmil = 5.067075e-10 m²;
    clo = 1.55e-1 m²·K/W; cord = 3.624556e0 m³; cup = 2.365882e-4 m³; Ci = 3.7e10 Bq;
    darcy = 9.869233e-13 m²; d = 8.64e4 s; debye = 3.335641e-30 C·m; ° = 1.745329e-2 rad;
    den = 1.111111e-7 kg/m; dyn = 1e-5 N; eV = 1.602177e-19 J; erg = 1e-7 J;
    fl_oz = 2.957353e-5 m³; ft = 3.048e-1 m; ft_survey = 3.048006e-1 m; fc = 1.076391e1 lx;
    ftL = 3.426259e0 cd/m²; ftHg = 4.063666e4 Pa; ftH₂O = 2.989067e3 Pa; Fr = 3.335641e-10 C;
    Gal = 1e-2 m/s²; gal_imp = 4.54609e-3 m³; gal = 3.785412e-3 m³; G = 1e-4 T;
    gilbert = 7.957747e-1 A; gi_imp = 1.420653e-4 m³; gi = 1.182941e-4 m³; gon = 1.570796e-2 rad;
    grain = 6.479891e-5 kg; ha = 1e4 m²; hp = 7.456999e2 W; hp_boiler = 9.8095e3 W;
    hp_electric = 7.46e2 W; hp_metric = 7.354988e2 W; h = 3.6e3 s; cwt_long = 5.080235e1 kg;
    cwt_short = 4.535924e1 kg; in = 2.54e-2 m; inHg = 3.386389e3 Pa; inH₂O = 2.490889e2 Pa;
    kgf = 9.80665e0 N; kp = 9.80665e0 N; kip = 4.448222e3 N; ksi = 6.894757e6 Pa;
    kn = 5.144444e-1 m/s; lambert = 3.183099e3 cd/m²; langley = 4.184e4 J/m²; ly = 9.46073e15 m;
    L = 1e-3 m³; l = 1e-3 m³; Mx = 1e-8 Wb; μin = 2.54e-8 m;
    mil = 2.54e-5 m; mi = 1.609344e3 m; mi_survey = 1.609347e3 m; nmi = 1.852e3 m;
    mph = 4.4704e-1 m/s; mmHg = 1.333224e2 Pa; mmH₂O = 9.80665e0 Pa; ′ = 2.908882e-4 rad;
    min = 6e1 s; Oe = 7.957747e1 A/m; oz = 2.834952e-2 kg; oz_troy = 3.110348e-2 kg;
    fl_oz_imp = 2.841306e-5 m³; ozf = 2.780139e-1 N; pc = 3.085678e16 m; pk = 8.809768e-3 m³;
    pennyweight = 1.555174e-3 kg; ph = 1e4 lx; pica = 4.233333e-3 m; pt_dry = 5.506105e-4 m³;
    pt = 4.731765e-4 m³; point = 3.527778e-4 m; P = 1e-1 Pa·s; lb = 4.535924e-1 kg;
    lb_troy = 3.732417e-1 kg; pdl = 1.38255e-1 N; lbf = 4.448222e0 N; psf = 4.788026e1 Pa;
    psi = 6.894757e3 Pa; quad = 1.055056e18 J; qt_dry = 1.101221e-3 m³; qt = 9.463529e-4 m³;
    rd = 1e-2 Gy; rem = 1e-2 Sv; r = 6.283185e0 rad; rev = 6.283185e0 rad;
    rpm = 1.047198e-1 rad/s; R = 2.58e-4 C/kg; ″ = 4.848137e-6 rad; slug = 1.45939e1 kg;
    statV = 2.997925e2 V; sb = 1e4 cd/m²; St = 1e-4 m²/s; tbsp = 1.478676e-5 m³;
    tsp = 4.928922e-6 m³; tex = 1e-6 kg/m; therm_EC = 1.05506e8 J; therm_US = 1.054804e8 J;
    tonf_short = 8.896443e3 N; ton_long = 1.016047e3 kg; t = 1e3 kg; ton_refrigeration = 3.516853e3 W;
    ton_TNT = 4.184e9 J; ton_short = 9.071847e2 kg; Torr = 1.333224e2 Pa; Wh = 3.6e3 J;
    Ws = 1e0 J; yd = 9.144e-1 m;
";

/// Units that B.8 lacks, or has on the survey foot, from their own definitions.
const DEFINED: &str = "
    u = 1.66053906892e-27 kg; Da = 1.66053906892e-27 kg; E_h = 4.359744722206e-18 J; c = 299792458 m/s;
    wk = 604800 s; yr = 31557600 s; a*Hz = 31557600; krpm = 104.7197551 rad/s; mas = 4.848136811e-9 rad;
    VA = 1 VA; var = 1 var; VAh = 3600 VA·s; varh = 3600 var·s; Nm = 1 N·m; Ns = 1 N·s; Vs = 1 Wb; As = 1 C;
    Pas = 1 Pa·s; dpt = 1 m⁻¹; % = 0.01; ‰ = 0.001; ppm = 1e-6; ppb = 1e-9; bit = 1 bit; B = 8 bit; Bd = 1 Hz;
    dB = 1 dB; bel = 10 dB; Np = 8.685889638 dB; dBm = 1 dBm; dBW = 31 dBm; dBV = 1 dBV; dBmV = -59 dBV;
    dBμV = -119 dBV; dBu = -1.218487496 dBV; dBSPL = 1 dBSPL; fathom = 1.8288 m; chain = 20.1168 m;
    acre = 4046.8564224 m²; kcmil = 5.067075e-7 m²; qt_imp = 1.1365225e-3 m³; pt_imp = 5.6826125e-4 m³;
    bu_imp = 0.03636872 m³; stone = 6.35029318 kg; lbmol = 453.59237 mol; gf = 9.80665e-3 N; tf = 9806.65 N;
    mH₂O = 9806.65 Pa; °R = 0.5555555556 K; °F = 255.9277778 K; kBtu = 1.055056e6 J; MMBtu = 1.055056e9 J;
    toe = 4.1868e10 J;
";

fn factors() -> impl Iterator<Item = (&'static str, &'static str)> {
    NIST.split(';')
        .chain(DEFINED.split(';'))
        .filter_map(|entry| entry.trim().split_once(" = "))
}

#[test]
fn each_unit_has_its_published_factor() {
    for (symbol, factor) in factors() {
        let found: AnyQuantity = format!("1 {symbol}").parse().unwrap();
        let wanted: AnyQuantity = factor.parse().unwrap();
        assert_eq!(found.dimension(), wanted.dimension(), "{symbol}");
        assert!(
            (found.value() / wanted.value() - 1.0).abs() < 5e-7,
            "1 {symbol} is {found}, and not {factor}"
        );
    }
}

#[test]
fn no_unit_goes_unchecked() {
    for row in UNITS.iter().filter(|row| !row.is(mark::SI)) {
        assert!(
            factors().any(|(symbol, _)| symbol.split('*').next() == Some(row.symbol)),
            "{}",
            row.symbol
        );
    }
}

#[test]
fn customary_units_agree_to_the_last_bit() {
    use si::si;
    assert_eq!(si!(1 lb), si!(16 oz));
    assert_eq!(si!(1 lb), si!(7000 grain));
    assert_eq!(si!(1 atm), si!(760 Torr));
    assert_eq!(si!(1 mi), si!(63360 in));
    assert_eq!(si!(1 gal), si!(768 tsp));
    assert_eq!(si!(1 ksi), si!(144_000 lbf/ft^2));
    assert_eq!(si!(1 hp), si!(33_000 ft*lbf/min));
    assert_eq!(si!(212 degF), si!(100 degC));
    assert_eq!(si!(491.67 degR), si!(0 degC));
    assert_eq!(si!(1 MiB), si!(8_388_608 bit));
    assert_eq!(si!(1 MB), si!(8_000_000 bit));
}
