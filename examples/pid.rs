//! A PID controller that is generic over the kinds of its input and output. `Kind` is the only bound it needs.

use si::{Product, Quotient, prelude::*};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pid<I: Kind, O: Kind> {
    gain: Quantity<Quotient<O, I>>,
    integral_time: Time,
    derivative_time: Time,
    limits: [Quantity<O>; 2],
    integral: Quantity<Product<I, kind::Time>>,
    last_error: Option<Quantity<I>>,
}

impl<I: Kind, O: Kind> Pid<I, O> {
    pub fn new(
        gain: Quantity<Quotient<O, I>>,
        integral_time: Time,
        derivative_time: Time,
        limits: [Quantity<O>; 2],
    ) -> Self {
        Self {
            gain,
            integral_time,
            derivative_time,
            limits,
            integral: Default::default(),
            last_error: None,
        }
    }

    /// The output for an error, one `step` after the last.
    pub fn update(&mut self, error: Quantity<I>, step: Time) -> Quantity<O> {
        let integral = self.integral + error * step;
        let slope = (error - self.last_error.replace(error).unwrap_or(error)) / step;
        // The compiler cannot see that I·T/T is I for every I. `into_kind` says so, and the build checks it.
        let past = (integral / self.integral_time).into_kind::<I>();
        let future = (slope * self.derivative_time).into_kind::<I>();
        let wanted = (self.gain * (error + past + future)).into_kind::<O>();
        let output = wanted.clamp(self.limits[0], self.limits[1]);
        // The integral rests while the output is at a limit, so that it does not wind up.
        if output == wanted {
            self.integral = integral;
        }
        output
    }
}

/// The temperature and the heating power of an oven, an hour after it was set to 180 °C.
pub(crate) fn oven() -> (Temperature, Power) {
    let (room, step) = (si!(20 degC), si!(1 s));
    let mut pid = Pid::<kind::TemperatureInterval, kind::Power>::new(
        si!(80 W/K),
        si!(2 min),
        si!(5 s),
        [si!(0 W), si!(2 kW)],
    );
    (0..3600).fold((room, Power::ZERO), |(temperature, _), _| {
        let heating: Power = pid.update(si!(180 degC) - temperature, step);
        let loss: Power = (temperature - room) / si!(0.2 K/W);
        (temperature + (heating - loss) * step / si!(3 kJ/K), heating)
    })
}

/// The speed and the torque of a loaded spindle, five seconds after it was set to 1500 rpm.
pub(crate) fn spindle() -> (AngularVelocity, Torque) {
    let step = si!(1 ms);
    let gain = si!(4 N*m) / si!(100 rpm);
    let mut pid = Pid::<kind::AngularVelocity, kind::Torque>::new(
        gain,
        si!(0.1 s),
        Time::ZERO,
        [si!(-8 N*m), si!(8 N*m)],
    );
    (0..5000).fold((AngularVelocity::ZERO, Torque::ZERO), |(speed, _), _| {
        let torque: Torque = pid.update(si!(1500 rpm) - speed, step);
        (
            speed + (torque - si!(3 N*m)) / si!(0.01 kg*m^2) * step,
            torque,
        )
    })
}

fn main() {
    let (temperature, power) = oven();
    println!(
        "Oven     {:.1} at {power:.0}",
        temperature.display_in(unit!(degC))
    );
    let (speed, torque) = spindle();
    println!(
        "Spindle  {:.0} at {torque:.2}",
        speed.display_in(unit!(rpm))
    );
}
