# For each submission type, the application types, sub-types and effective-date types that go with it.
# FDA's own table was not available, so doubtful combinations are allowed.
fdast1: { applications: [fdaat1, fdaat2, fdaat3, fdaat4, fdaat5, fdaat6], sub_types: [fdasst2, fdasst3, fdasst4, fdasst5], dates: [] }
fdast2: { applications: [fdaat1, fdaat3], sub_types: [fdasst2, fdasst3, fdasst4, fdasst5], dates: [fdasedt1] }
fdast3: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst2, fdasst3, fdasst4, fdasst5], dates: [fdasedt1, fdasedt2, fdasedt3] }
fdast4: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst2, fdasst3, fdasst4, fdasst5], dates: [fdasedt1, fdasedt2] }
fdast5: { applications: [fdaat1, fdaat2, fdaat3, fdaat4, fdaat5], sub_types: [fdasst4, fdasst6], dates: [] }
fdast6: { applications: [fdaat1, fdaat2, fdaat3, fdaat4, fdaat5, fdaat6], sub_types: [fdasst4, fdasst7], dates: [] }
fdast7: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst1, fdasst4], dates: [] }
fdast8: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst1, fdasst4, fdasst5], dates: [] }
fdast9: { applications: [fdaat4], sub_types: [fdasst4, fdasst6], dates: [] }
fdast10: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst4, fdasst6], dates: [] }
fdast11: { applications: [fdaat1, fdaat2, fdaat3], sub_types: [fdasst2, fdasst3, fdasst4, fdasst5], dates: [fdasedt1, fdasedt3] }
