//! The monitor's logic on the host, with a board that is plain data.

use monitor::{Board, Monitor};
use std::fmt::{self, Write};

#[derive(Default)]
struct Bench {
    shunt: i16,
    bus: u16,
    gyro: i16,
    gyro_range: u8,
    reload: u32,
    is_closed: bool,
    sent: String,
}

impl Board for Bench {
    fn shunt(&mut self) -> i16 {
        self.shunt
    }

    fn bus(&mut self) -> u16 {
        self.bus
    }

    fn gyro(&mut self) -> i16 {
        self.gyro
    }

    fn set_gyro_range(&mut self, range: u8) {
        self.gyro_range = range;
    }

    fn set_reload(&mut self, reload: u32) {
        self.reload = reload;
    }

    fn set_switch(&mut self, is_closed: bool) {
        self.is_closed = is_closed;
    }
}

impl Write for Bench {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.sent.write_str(text)
    }
}

/// With the readings of the emulated board: 1 A, 12 V and −20 °/s.
fn monitor() -> Monitor<Bench> {
    Monitor::new(Bench {
        shunt: 4000,
        bus: 9600,
        gyro: -2620,
        ..Bench::default()
    })
}

/// Types a line, lets a period pass, and returns what was sent.
fn ask(monitor: &mut Monitor<Bench>, line: &str) -> String {
    for byte in line.bytes().chain(*b"\r\n") {
        monitor.receive(byte);
    }
    monitor.sample();
    std::mem::take(&mut monitor.board.sent).replace("\r\n", "\n")
}

#[test]
fn the_host_answers_as_the_board_does() {
    let mut monitor = monitor();
    for exchange in include_str!("../../expected/monitor.txt")
        .split("> ")
        .skip(1)
    {
        let (typed, answer) = exchange.split_once('\n').unwrap();
        assert_eq!(ask(&mut monitor, typed), answer);
    }
}

#[test]
fn the_switch_opens_one_count_past_the_limit_in_either_direction() {
    for sign in [1, -1] {
        let mut monitor = monitor();
        monitor.board.shunt = sign * 6000;
        ask(&mut monitor, "set limit 1.5 A");
        assert!(monitor.board.is_closed);
        monitor.board.shunt = sign * 6001;
        assert_eq!(ask(&mut monitor, ""), "tripped above 1.5 A\n");
        assert!(!monitor.board.is_closed);
        ask(&mut monitor, "set limit 2 A");
        assert!(monitor.board.is_closed);
    }
}

#[test]
fn a_calibrated_step_need_not_be_a_whole_number_of_microamperes() {
    let mut monitor = monitor();
    monitor.board.shunt = 3000;
    ask(&mut monitor, "calibrate 1 A");
    monitor.board.shunt = 2000;
    assert!(ask(&mut monitor, "status").starts_with("current 666.667 mA\nbus 12 V\npower 8 W\n"));
    monitor.board.shunt = 99;
    assert_eq!(
        ask(&mut monitor, "calibrate 1 A"),
        "error: too little current flows\n"
    );
}

#[test]
fn the_reload_value_is_one_less_than_the_cycles_of_a_period() {
    let mut monitor = monitor();
    assert_eq!(monitor.board.reload, 479_999);
    ask(&mut monitor, "set period 349.5 ms");
    assert_eq!(monitor.board.reload, 16_775_999);
    ask(&mut monitor, "set period 349.6 ms");
    assert_eq!(monitor.board.reload, 16_775_999);
}

#[test]
fn the_gyro_takes_the_finest_range_that_reaches_the_rate() {
    let mut monitor = monitor();
    ask(&mut monitor, "set range 250.01 deg/s");
    assert_eq!(monitor.board.gyro_range, 3);
    ask(&mut monitor, "set range 250°/s");
    assert_eq!(monitor.board.gyro_range, 0);
}
