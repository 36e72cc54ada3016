keys:
  - {"kty": "EC", "crv": "P-256", "x": "HoVSK1iWkhWbwbQfQqY120axr4XkZ7uRSycuFw4tsVg", "y": "QF8fFmhNHplJoRfF53Y0OKiXRagcEDWPKVTc7Qb7QAc", "kid": "S8hsn95S6hGb-XzLLsyGbrAoz8A6XlzosJuKWhOvhaE"}
corrected:
  leaf@1.0.0: { reason: The DOI has arrived., DOI: 10.5555/leaf }
removed:
  people@1.0.0: Held personal data.
  leaf@1.1.0: Named a person.
erased: [people@1.0.0, leaf@1.1.0]
