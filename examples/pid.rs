//! A PID controller that is generic over the kinds of its input and output.
//!
//! `Kind` is the only bound it needs.

use si::{Product, Quotient, prelude::*};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pid<I: Kind, O: Kind> {
    gain: Quantity<Quotient<O, I>>,
    integral_time: Time,
    derivative_time: Time,
    least_output: Quantity<O>,
    most_output: Quantity<O>,
    integral: Quantity<Product<I, kind::Time>>,
    last_error: Option<Quantity<I>>,
}

impl<I: Kind, O: Kind> Pid<I, O> {
    pub fn new(
        gain: Quantity<Quotient<O, I>>,
        integral_time: Time,
        derivative_time: Time,
        [least_output, most_output]: [Quantity<O>; 2],
    ) -> Self {
        Self {
            gain,
            integral_time,
            derivative_time,
            least_output,
            most_output,
            integral: Default::default(),
            last_error: None,
        }
    }

    /// The output for an error, one `step` after the last.
    pub fn update(&mut self, error: Quantity<I>, step: Time) -> Quantity<O> {
        let integral = self.integral + error * step;
        let slope = (error - self.last_error.unwrap_or(error)) / step;
        self.last_error = Some(error);

        // The compiler cannot see that I·T/T is I for every I. `into_kind` says so, and the
        // build checks it.
        let past = (integral / self.integral_time).into_kind::<I>();
        let future = (slope * self.derivative_time).into_kind::<I>();
        let wanted = (self.gain * (error + past + future)).into_kind::<O>();
        let output = wanted.clamp(self.least_output, self.most_output);
        // The integral rests while the output is at a limit, so that it does not wind up.
        if output == wanted {
            self.integral = integral;
        }
        output
    }
}

/// The temperature and the heating power of an oven, an hour after it was set to 180 °C.
pub(crate) fn oven() -> (Temperature, Power) {
    let room: Temperature = si!(20 degC);
    let insulation = si!(0.2 K/W);
    let heat_capacity = si!(3 kJ/K);
    let step: Time = si!(1 s);
    let gain = si!(80 W/K);
    let limits: [Power; 2] = [si!(0 W), si!(2 kW)];
    let mut pid: Pid<kind::TemperatureInterval, kind::Power> =
        Pid::new(gain, si!(2 min), si!(5 s), limits);

    let mut temperature: Temperature = room;
    let mut heating = Power::ZERO;
    for _ in 0..3600 {
        heating = pid.update(si!(180 degC) - temperature, step);
        let loss: Power = (temperature - room) / insulation;
        temperature += (heating - loss) * step / heat_capacity;
    }
    (temperature, heating)
}

/// The speed and the torque of a loaded spindle, five seconds after it was set to 1500 rpm.
pub(crate) fn spindle() -> (AngularVelocity, Torque) {
    let load: Torque = si!(3 N*m);
    let inertia: MomentOfInertia = si!(0.01 kg*m^2);
    let step: Time = si!(1 ms);
    let gain = si!(4 N*m) / si!(100 rpm);
    let limits: [Torque; 2] = [si!(-8 N*m), si!(8 N*m)];
    let mut pid: Pid<kind::AngularVelocity, kind::Torque> =
        Pid::new(gain, si!(0.1 s), Time::ZERO, limits);

    let mut speed = AngularVelocity::ZERO;
    let mut torque = Torque::ZERO;
    for _ in 0..5000 {
        torque = pid.update(si!(1500 rpm) - speed, step);
        speed += (torque - load) / inertia * step;
    }
    (speed, torque)
}

fn main() {
    let (temperature, power) = oven();
    let temperature = temperature.display_in(unit!(degC));
    println!("Oven     {temperature:.1} at {power:.0}");

    let (speed, torque) = spindle();
    let speed = speed.display_in(unit!(rpm));
    println!("Spindle  {speed:.0} at {torque:.2}");
}
