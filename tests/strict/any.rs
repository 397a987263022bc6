use crate::assert_refuses;
use si::strict_angles::prelude::*;
use si::{AnyQuantity, AnyUnit};

type Rim = Quantity<kind!(m * rad / s)>;

#[test]
fn an_any_quantity_refuses_whatever_would_lose_the_radians() {
    let rim = AnyQuantity::from(si!(6 m*rad/s));
    let speed = AnyQuantity::from(si!(6 m/s));
    assert_eq!(rim.to_string(), "6 m·rad/s");
    assert_eq!(rim.try_into(), Ok(si!(6 m*rad/s)));
    assert_eq!(rim.value_in("km·rad/s".parse().unwrap()), Ok(0.006));
    assert_ne!(rim, speed);
    assert_refuses(Velocity::try_from(rim), "times rad");
    assert_refuses(Rim::try_from(speed), "times rad");
    assert_refuses(rim.value_in("m/s".parse().unwrap()), "times rad");
    assert_refuses(rim.checked_add(speed), "cannot add");
    assert_refuses(serde_json::to_string(&rim), "radians");
    assert!(postcard::to_allocvec(&rim).is_err());

    let unit = AnyUnit::from(unit!(m * rad / s));
    assert_refuses(speed.value_in(unit), "times rad");
    assert_refuses(Unit::<kind::Velocity>::try_from(unit), "times rad");
    assert_refuses(serde_json::to_string(&unit), "radians");
}

#[test]
fn its_products_keep_them() {
    let rim = AnyQuantity::from(si!(6 m*rad/s));
    assert_eq!(rim.checked_mul(si!(2 s).into()), Ok(si!(12 m*rad).into()));
    assert_eq!(rim.checked_div(si!(2 rad).into()), Ok(si!(3 m/s).into()));
    assert_eq!(rim.checked_div(si!(2 m).into()), Ok(si!(3 rad/s).into()));
    assert_refuses(rim.checked_mul(si!(2 kg*m^2).into()), "cannot multiply");
}
