//! The base 64 of RFC 4648 for URLs, without padding. No shell, XML or address needs it escaped.

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

pub(super) fn encode(bytes: &[u8]) -> String {
    let mut text = String::new();
    for group in bytes.chunks(3) {
        let mut padded = [0; 4];
        padded[1..=group.len()].copy_from_slice(group);
        let bits = u32::from_be_bytes(padded);
        for shift in [18, 12, 6, 0].into_iter().take(group.len() + 1) {
            text.push(DIGITS[(bits >> shift) as usize % DIGITS.len()].into());
        }
    }
    text
}

/// Gives nothing if `text` has a character that is neither a digit nor a space.
pub(super) fn decode(text: &str) -> Option<Vec<u8>> {
    let mut values = [None; 256];
    for (value, &digit) in DIGITS.iter().enumerate() {
        values[usize::from(digit)] = Some(value as u32);
    }

    let mut bytes = Vec::new();
    let mut bits = 0;
    let mut bit_count = 0;
    for digit in text.bytes().filter(|byte| !byte.is_ascii_whitespace()) {
        bits = bits << 6 | values[usize::from(digit)]?;
        bit_count += 6;
        if bit_count >= 8 {
            bit_count -= 8;
            bytes.push((bits >> bit_count) as u8);
        }
    }
    Some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_examples_in_the_rfc_come_out_and_go_back() {
        let texts = ["", "Zg", "Zm8", "Zm9v", "Zm9vYg", "Zm9vYmE", "Zm9vYmFy"];
        for (length, text) in texts.into_iter().enumerate() {
            let bytes = &b"foobar"[..length];
            assert_eq!(encode(bytes), text);
            assert_eq!(decode(text).unwrap(), bytes);
        }
        assert_eq!(encode(&[0xfb, 0xff]), "-_8");
        assert_eq!(decode("Zg=="), None);
    }
}
