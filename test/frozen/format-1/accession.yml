title: Frozen
yanked: { "leaf@1.1.0": Miscounts. }
deprecated: { stem: Use leaf. }
keys:
  - {"kty":"EC","crv":"P-256","x":"Ityg7mt3cVUHPyXluYjyzfr2f6XQPvM7bBXkBhNCp8o","y":"fEB4CTbwaa41FBJPsqIiyDg0b0Bmb6Jmfmx7LgKMd5k","kid":"IBXgdOOJNPCC_beimiKVK0Ti6EK07CbHYzisu0ZSSGs"}
