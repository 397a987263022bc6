use si::{prelude::*, stored::Raw};

#[derive(Debug, Quantities)]
#[quantity(serde)]
struct Pipe {
    #[quantity(unit = mm, bare, max = 0.6 m)]
    bore: Length,
    length: Length,
}

pub fn check() {
    let pipe: Pipe = serde_json::from_str(r#"{"bore":"2 in","length":"1500 m"}"#).unwrap();
    let text: String = serde_json::to_string(&pipe).unwrap();
    assert_eq!(text, r#"{"bore":50.8,"length":"1.5 km"}"#);
    assert_eq!(serde_json::to_string(&Raw(pipe.length)).unwrap(), "1500.0");
    assert!(serde_json::from_str::<Pipe>(r#"{"bore":601,"length":"1 m"}"#).is_err());
}
