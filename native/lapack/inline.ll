; Tiny routines that LAPACK calls all the time, mostly with constant arguments. The build pastes each
; into every Fortran file that declares it, so that the calls fold away.

; Whether two letters are the same but for case.
define internal i32 @lsame_(ptr %a, ptr %b, i64 %a_length, i64 %b_length) alwaysinline {
  %x = load i8, ptr %a
  %y = load i8, ptr %b
  %lower_x = or i8 %x, 32
  %lower_y = or i8 %y, 32
  %same = icmp eq i8 %lower_x, %lower_y
  %result = zext i1 %same to i32
  ret i32 %result
}

define internal i32 @disnan_(ptr %p) alwaysinline {
  %x = load double, ptr %p
  %nan = fcmp uno double %x, %x
  %result = zext i1 %nan to i32
  ret i32 %result
}

define internal i32 @sisnan_(ptr %p) alwaysinline {
  %x = load float, ptr %p
  %nan = fcmp uno float %x, %x
  %result = zext i1 %nan to i32
  ret i32 %result
}

; Machine constants by letter. One that is not listed here traps.
define internal double @dlamch_(ptr %which, i64 %length) alwaysinline {
  %letter = load i8, ptr %which
  %upper = and i8 %letter, -33
  switch i8 %upper, label %other [
    i8 66, label %B  i8 69, label %E  i8 79, label %O  i8 80, label %P  i8 83, label %S  i8 85, label %S
  ]
B: ret double 2.0
E: ret double 0x3CA0000000000000 ; 2^-53
O: ret double 0x7FEFFFFFFFFFFFFF ; the largest number
P: ret double 0x3CB0000000000000 ; 2^-52
S: ret double 0x0010000000000000 ; 2^-1022
other:
  call void @llvm.trap()
  unreachable
}

define internal float @slamch_(ptr %which, i64 %length) alwaysinline {
  %letter = load i8, ptr %which
  %upper = and i8 %letter, -33
  switch i8 %upper, label %other [
    i8 66, label %B  i8 69, label %E  i8 79, label %O  i8 80, label %P  i8 83, label %S  i8 85, label %S
  ]
B: ret float 2.0
E: ret float 0x3E70000000000000 ; 2^-24
O: ret float 0x47EFFFFFE0000000 ; the largest number
P: ret float 0x3E80000000000000 ; 2^-23
S: ret float 0x3810000000000000 ; 2^-126
other:
  call void @llvm.trap()
  unreachable
}
