//! Names come from files, and stay text wherever they are printed.

/// The name on one line, with nothing that a terminal would obey.
pub(crate) fn printable(name: &str) -> String {
    let mut text = String::new();
    for character in name.chars() {
        let moves_text = matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || moves_text {
            text.extend(character.escape_default());
        } else {
            text.push(character);
        }
    }
    text
}

/// The LaTeX that prints this text.
pub(crate) fn escape_latex(text: &str) -> String {
    let mut escaped = String::new();
    for character in printable(text).chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            '\\' => escaped.push_str(r"\textbackslash{}"),
            '^' => escaped.push_str(r"\textasciicircum{}"),
            '~' => escaped.push_str(r"\textasciitilde{}"),
            '<' => escaped.push_str(r"\textless{}"),
            '>' => escaped.push_str(r"\textgreater{}"),
            '|' => escaped.push_str(r"\textbar{}"),
            // At the start of a row, these would be options of the `\\` before it.
            '[' | '*' => escaped.extend(['{', character, '}']),
            _ => match greek(character) {
                Some(letter) => escaped.push_str(&format!("${letter}$")),
                None => escaped.push(character),
            },
        }
    }
    escaped
}

/// The command for a Greek letter, which LaTeX's text fonts lack.
fn greek(letter: char) -> Option<&'static str> {
    const SMALL: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa
        \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
    // Unicode has a gap where the final sigma would be.
    const CAPITAL: &str = r"A B \Gamma \Delta E Z H \Theta I K
        \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega";
    let (commands, first) = match letter {
        'α'..='ω' => (SMALL, 'α'),
        '\u{391}'..='\u{3a9}' => (CAPITAL, '\u{391}'),
        'ϑ' => return Some(r"\vartheta"),
        'ϕ' => return Some(r"\phi"),
        _ => return None,
    };
    commands
        .split_whitespace()
        .nth(letter as usize - first as usize)
}
