! Energy-conserving SDPD for the ideal gas in a periodic box. Masses and Boltzmann's constant are 1.
! It reads parameters.txt and start.xyz, and prints frames, as version 1 of the contract asks.
! The environment variable VARIANT picks a row of variants.csv; without it, the base runs.
! Compile with -fwrapv, which the hash needs, and with -DSINGLE for single precision.
program sdpd
  use, intrinsic :: iso_fortran_env, only: real32, real64, int16, int64, output_unit
  implicit none

#ifdef SINGLE
  integer, parameter :: wp = real32
#else
  integer, parameter :: wp = real64
#endif
  real(wp), parameter :: pi = acos(-1.0_wp)
  integer, parameter :: table_size = 16384

  ! Switches of the sound techniques.
  real(wp) :: skin = 0
  logical :: sequential = .false., uniform = .false., position_verlet = .false., sorted = .false.
  logical :: alternating = .false., unwrapped = .false., substepped = .false., tabulated = .false.

  ! Switches of the faults.
  logical :: fixed_interval = .false., reference_reset = .false., stale_image = .false.
  logical :: single_fold = .false., stale_volume = .false., pressure_reuse = .false.
  logical :: late_energy = .false., hoisted_velocity = .false., ghost_velocity = .false.
  logical :: same_substep_noise = .false., neighbour_cap = .false., cell_capacity = .false.
  logical :: self_by_distance = .false., table_end = .false., noise_slots = .false.
  logical :: two_cells = .false., z_from_y = .false., short_indices = .false.
  logical :: block_remainder = .false., grid_cap = .false., slab_seam = .false.
  logical :: unsorted_density = .false., partial_checkpoint = .false., short_schedule = .false.
  logical :: offset_overflow = .false., frame_local_step = .false., step_from_time = .false.
  logical :: additive_key = .false., edge_ghost_heat = .false., frame_kick = .false.

  integer :: n, steps, frame_every, seed, step = 0
  real(wp) :: box(3), dt, h, molecules, shear, bulk = 0, heat_capacity
  logical :: is_cubic
  integer, allocatable :: id(:)  ! a particle's place in the input
  real(wp), allocatable :: q(:, :), v(:, :), energy(:), rho(:), pressure_term(:)
  real(wp), allocatable :: start_energy(:), start_rho(:)
  real(wp) :: table(2, 0:table_size), table_span

  ! The list of pairs within h + skin, the positions that it was built from, and the motion since.
  integer, allocatable :: list(:, :)
  integer :: list_count
  integer(int16) :: next_build = 5
  real(wp), allocatable :: listed_q(:, :), moved(:, :)

  ! The pairs within h: their particles, how many faces of the box lie between them, the
  ! separation q_i - q_j, its length, and F = -W'/r. The pairs of one i stand together.
  type pair
    integer :: i, j, faces
    real(wp) :: r(3), distance, f
  end type
  type(pair), allocatable :: pairs(:)
  integer :: pair_count

  call choose_variant()
  call read_input()
  if (tabulated) call fill_table()
  call build_list()
  call find_pairs_and_densities()
  call find_pressures()
  start_energy = energy
  start_rho = rho
  do step = 1, steps
    call advance()
    if (mod(step, frame_every) == 0) call print_frame()
    if (partial_checkpoint .and. mod(step, 10000) == 0) energy = start_energy
  end do

contains

  subroutine choose_variant()
    character(64) :: variant

    call get_environment_variable('VARIANT', variant)
    select case (variant)
    case ('', 'f90-base')
    case ('f90-verlet-list'); skin = 0.4_wp
    case ('f90-sequential-generator'); sequential = .true.
    case ('f90-uniform-noise'); uniform = .true.
    case ('f90-position-verlet'); position_verlet = .true.
    case ('f90-single-precision'); if (wp /= real32) error stop 'this variant needs -DSINGLE'
    case ('f90-spatial-sort'); sorted = .true.
    case ('f90-alternating-sweep'); alternating = .true.
    case ('f90-unwrapped-positions'); unwrapped = .true.
    case ('f90-sweep-substeps'); substepped = .true.
    case ('f90-kernel-table'); tabulated = .true.

    case ('f90-list-fixed-interval'); fixed_interval = .true.; skin = 0.3_wp
    case ('f90-list-reference-reset'); reference_reset = .true.; skin = 0.5_wp
    case ('f90-stale-image'); stale_image = .true.; skin = 0.4_wp
    case ('f90-single-fold'); single_fold = .true.; unwrapped = .true.
    case ('f90-stale-volume'); stale_volume = .true.
    case ('f90-pressure-reuse'); pressure_reuse = .true.
    case ('f90-late-energy'); late_energy = .true.
    case ('f90-hoisted-velocity'); hoisted_velocity = .true.
    case ('f90-ghost-velocity'); ghost_velocity = .true.
    case ('f90-same-substep-noise'); same_substep_noise = .true.; substepped = .true.
    case ('f90-neighbour-cap'); neighbour_cap = .true.
    case ('f90-cell-capacity'); cell_capacity = .true.
    case ('f90-self-by-distance'); self_by_distance = .true.
    case ('f90-table-end'); table_end = .true.; tabulated = .true.
    case ('f90-noise-slots'); noise_slots = .true.
    case ('f90-two-cells'); two_cells = .true.
    case ('f90-z-image-from-y'); z_from_y = .true.
    case ('f90-short-indices'); short_indices = .true.
    case ('f90-block-remainder'); block_remainder = .true.
    case ('f90-grid-cap'); grid_cap = .true.
    case ('f90-slab-seam'); slab_seam = .true.
    case ('f90-unsorted-density'); unsorted_density = .true.; sorted = .true.
    case ('f90-partial-checkpoint'); partial_checkpoint = .true.
    case ('f90-short-schedule'); short_schedule = .true.; skin = 0.6_wp
    case ('f90-offset-overflow'); offset_overflow = .true.
    case ('f90-frame-local-step'); frame_local_step = .true.
    case ('f90-step-from-time'); step_from_time = .true.
    case ('f90-additive-key'); additive_key = .true.
    case ('f90-edge-ghost-heat'); edge_ghost_heat = .true.
    case ('f90-frame-kick'); frame_kick = .true.
    case default; error stop 'unknown VARIANT'
    end select
  end subroutine

  subroutine read_input()
    character(200) :: line, text
    character :: species
    integer :: file, status, i, seed_size

    open (newunit=file, file='parameters.txt', status='old', action='read')
    do
      read (file, '(a)', iostat=status) line
      if (status /= 0) exit
      text = line(index(line, '=') + 1:)
      select case (line(:index(line, '=') - 1))
      case ('particles'); read (text, *) n
      case ('box_x'); read (text, *) box(1)
      case ('box_y'); read (text, *) box(2)
      case ('box_z'); read (text, *) box(3)
      case ('steps'); read (text, *) steps
      case ('frame_every'); read (text, *) frame_every
      case ('dt'); read (text, *) dt
      case ('seed'); read (text, *) seed
      case ('kernel'); is_cubic = text == 'cubic'
      case ('smoothing_length'); read (text, *) h
      case ('K'); read (text, *) molecules
      case ('viscosity'); read (text, *) shear
      case ('bulk_viscosity'); read (text, *) bulk
      end select
    end do
    close (file)
    heat_capacity = 1.5_wp * (molecules - 1)
    call random_seed(size=seed_size)
    call random_seed(put=[(int(shiftr(mix(mix(int(seed, int64)) + i), 33)), i=1, seed_size)])

    allocate (q(3, n), v(3, n), energy(n), rho(n), moved(3, n), list(2, n), pairs(n))
    id = [(i, i=1, n)]
    open (newunit=file, file='start.xyz', status='old', action='read')
    read (file, '(/)')
    do i = 1, n
      read (file, *) species, q(:, i), v(:, i), energy(i)
      q(:, i) = modulo(q(:, i), box)
    end do
    close (file)
  end subroutine

  subroutine print_frame()
    integer :: place(n), i

    place(id) = [(i, i=1, n)]
    print '(i0)', n
    ! As one record, since each is a call to the system.
    print '(a, i0, *(a, 7es25.16e3))', &
      'Properties=species:S:1:pos:R:3:velo:R:3:internal_energy:R:1 step=', step, &
      (new_line('a')//'X', q(:, place(i)), v(:, place(i)), energy(place(i)), i=1, n)
    flush (output_unit)
  end subroutine

  ! One time step.
  subroutine advance()
    if (position_verlet) then
      call drift(dt / 2)
      call kick(dt)
      call drift(dt / 2)
      call friction_and_noise()
    else if (frame_kick) then
      ! Leapfrog, with half a kick to bring the velocities level with the positions for a frame.
      call kick(merge(dt / 2, dt, step == 1))
      call drift(dt)
      call friction_and_noise()
      call find_pressures()
      if (mod(step, frame_every) == 0) call kick(dt / 2)
    else
      if (.not. pressure_reuse) call find_pressures()
      call kick(dt / 2)
      call drift(dt)
      call kick(dt / 2)
      call friction_and_noise()
    end if
  end subroutine

  ! The kernel W, and F = -W'/r.
  pure function kernel(r) result(wf)
    real(wp), intent(in) :: r
    real(wp) :: wf(2), s

    s = min(r / h, 1.0_wp)
    if (.not. is_cubic) then
      wf = [105 / (16 * pi * h**3) * (1 + 3 * s) * (1 - s)**3, 315 / (4 * pi * h**5) * (1 - s)**2]
    else if (s <= 0.5_wp) then
      wf = [8 / (pi * h**3) * (1 - 6 * s**2 + 6 * s**3), 48 / (pi * h**5) * (2 - 3 * s)]
    else
      wf = [16 / (pi * h**3) * (1 - s)**3, 48 / (pi * h**5) * (1 - s)**2 / s]
    end if
  end function

  subroutine fill_table()
    integer :: k

    table_span = merge(3.0_wp, h, table_end)
    do k = 0, table_size
      table(:, k) = kernel(k * table_span / table_size)
    end do
  end subroutine

  pure function kernel_from_table(r) result(wf)
    real(wp), intent(in) :: r
    real(wp) :: wf(2), x
    integer :: k

    x = min(r / table_span, 1.0_wp) * table_size
    k = min(int(x), table_size - 1)
    wf = table(:, k) + (x - k) * (table(:, k + 1) - table(:, k))
  end function

  ! By linked cells at least h + skin wide. A side with room for fewer than three is left whole.
  subroutine build_list()
    integer :: fitting(3), cells(3), reach(3), home(3), c(3), next(n), i, j, x, y, z
    integer, allocatable :: first(:, :, :), held(:, :, :)
    real(wp) :: cutoff, r(3)

    cutoff = h + skin
    fitting = int(box / cutoff)
    where (fitting < merge(2, 3, two_cells)) fitting = 1
    cells = fitting
    if (grid_cap) cells = min(cells, 32)
    reach = min(cells - 1, 1)
    allocate (first(0:cells(1) - 1, 0:cells(2) - 1, 0:cells(3) - 1), source=0)
    allocate (held, source=first)
    listed_q = q
    moved = 0
    list_count = 0
    do i = 1, n
      if (single_fold) then
        listed_q(:, i) = q(:, i) - box * max(-1, min(1, floor(q(:, i) / box)))
      else if (unwrapped) then
        listed_q(:, i) = modulo(q(:, i), box)
      end if
      home = modulo(max(0, min(int(listed_q(:, i) / box * fitting), fitting - 1)), cells)
      do z = -reach(3), reach(3)
        do y = -reach(2), reach(2)
          do x = -reach(1), reach(1)
            c = modulo(home + [x, y, z], cells)
            j = first(c(1), c(2), c(3))
            do while (j > 0)
              r = abs(listed_q(:, i) - listed_q(:, j))
              if (sum(min(r, box - r)**2) < cutoff**2) call add_to_list(i, j)
              j = next(j)
            end do
          end do
        end do
      end do
      associate (head => first(home(1), home(2), home(3)), members => held(home(1), home(2), home(3)))
        if (cell_capacity .and. all(cells >= 3) .and. members == 64) cycle
        members = members + 1
        next(i) = head
        head = i
      end associate
    end do
  end subroutine

  subroutine add_to_list(i, j)
    integer, intent(in) :: i, j

    if (list_count == size(list, 2)) list = reshape(list, [2, 2 * list_count], pad=list)
    list_count = list_count + 1
    list(:, list_count) = [i, j]
    if (short_indices) list(2, list_count) = iand(j - 1, 65535) + 1
  end subroutine

  logical function list_is_due()
    if (fixed_interval) then
      list_is_due = mod(step, 50) == 0
    else if (short_schedule) then
      list_is_due = step == next_build
      if (list_is_due) next_build = int(step + 5, int16)
    else
      list_is_due = 4 * maxval(sum(moved**2, dim=1)) >= skin**2
    end if
  end function

  subroutine find_pairs_and_densities()
    integer :: neighbours(n), image(3), i, j, k
    real(wp) :: period(3), r(3), distance, wf(2)

    if (size(pairs) < list_count) then
      deallocate (pairs)
      allocate (pairs(size(list, 2)))
    end if
    period = box
    if (z_from_y) period(3) = box(2)
    wf = kernel(0.0_wp)
    rho = wf(1)
    neighbours = 0
    pair_count = 0
    do k = 1, list_count
      i = list(1, k)
      j = list(2, k)
      r = q(:, i) - q(:, j)
      image = floor(r / period + 0.5_wp)
      if (stale_image) image = floor((listed_q(:, i) - listed_q(:, j)) / period + 0.5_wp)
      if (single_fold) image = max(-1, min(1, image))
      r = r - period * image
      distance = sqrt(sum(r**2))
      if (distance >= h) cycle
      if (self_by_distance .and. distance**2 < 0.01_wp * h**2) cycle
      if (neighbour_cap) then
        if (max(neighbours(i), neighbours(j)) == 128) cycle
        neighbours(i) = neighbours(i) + 1
        neighbours(j) = neighbours(j) + 1
      end if
      if (tabulated) then
        wf = kernel_from_table(distance)
      else
        wf = kernel(distance)
      end if
      rho(i) = rho(i) + wf(1)
      rho(j) = rho(j) + wf(1)
      pair_count = pair_count + 1
      pairs(pair_count) = pair(i, j, count(image /= 0), r, distance, wf(2))
    end do
  end subroutine

  ! Stores the particles cell by cell, so that neighbours are close in memory.
  subroutine sort_particles()
    integer :: cells(3), c(3), cell(n), place(n), i
    integer, allocatable :: taken(:)

    cells = max(int(box / h), 1)
    allocate (taken(0:product(cells)), source=0)
    do i = 1, n
      c = min(int(q(:, i) / box * cells), cells - 1)
      cell(i) = c(1) + cells(1) * (c(2) + cells(2) * c(3))
      taken(cell(i) + 1) = taken(cell(i) + 1) + 1
    end do
    do i = 1, product(cells)
      taken(i) = taken(i) + taken(i - 1)
    end do
    do i = 1, n
      taken(cell(i)) = taken(cell(i)) + 1
      place(i) = taken(cell(i))
    end do
    id(place) = (id)
    q(:, place) = (q)
    v(:, place) = (v)
    energy(place) = (energy)
    if (.not. unsorted_density) rho(place) = (rho)
  end subroutine

  subroutine find_pressures()
    pressure_term = (molecules - 1) * energy / heat_capacity / rho  ! P / rho**2
  end subroutine

  subroutine kick(duration)
    real(wp), intent(in) :: duration
    real(wp) :: force(3, n), f(3)
    integer :: k, last

    force = 0
    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        f = (pressure_term(i) + pressure_term(j)) * pairs(k)%f * pairs(k)%r
        force(:, i) = force(:, i) + f
        force(:, j) = force(:, j) - f
      end associate
    end do
    last = merge(n / 8 * 8, n, block_remainder)
    v(:, :last) = v(:, :last) + duration * force(:, :last)
  end subroutine

  ! At a fixed entropy, (K - 1)(3/2 ln(energy) - ln(rho)). It leaves pairs and pressures up to date.
  subroutine drift(duration)
    real(wp), intent(in) :: duration
    real(wp) :: old_rho(n)

    if (.not. all(abs(v) * dt < 1e3_wp)) error stop 'the run blew up'
    q = q + duration * v
    if (.not. unwrapped) q = modulo(q, spread(box, 2, n))
    if (reference_reset) moved = 0
    moved = moved + duration * v
    if (sorted .and. mod(step, 500) == 0) call sort_particles()
    old_rho = rho
    if (list_is_due()) call build_list()
    call find_pairs_and_densities()
    if (late_energy) call find_pressures()
    energy = energy * (rho / old_rho)**(2.0_wp / 3)
    if (.not. late_energy) call find_pressures()
  end subroutine

  subroutine friction_and_noise()
    integer :: parts, part

    parts = 1
    if (substepped) parts = max(1, min(4, ceiling((shear + bulk) * dt / 0.25_wp)))
    do part = 1, parts
      call sweep(dt / parts, sweep_key(merge(1, part, same_substep_noise)))
    end do
  end subroutine

  ! Friction and noise, one pair after another.
  subroutine sweep(duration, key)
    real(wp), intent(in) :: duration
    integer(int64), intent(in) :: key
    real(wp) :: ghost_v(3, n), loaded_v(3), vij(3), g(3)
    integer :: slab(n), slabs, turn, k, owner, slot, visit

    if (ghost_velocity) ghost_v = v
    slab = 0
    if (slab_seam) then
      slabs = (n + 4095) / 4096
      slab = min(int(q(3, :) / box(3) * slabs), slabs - 1)
    end if
    owner = 0
    slot = 0
    do turn = 1, pair_count
      k = merge(pair_count + 1 - turn, turn, alternating .and. mod(step, 2) == 0)
      associate (i => pairs(k)%i, j => pairs(k)%j)
        if (i /= owner) then
          owner = i
          slot = 0
          loaded_v = v(:, i)
        end if
        g = pair_noise(key, id(i), id(j), slot)
        slot = slot + 1
        do visit = 1, merge(1, 2, slab(i) == slab(j))
          vij = v(:, i) - v(:, j)
          if (hoisted_velocity) vij = loaded_v - v(:, j)
          if (ghost_velocity .and. pairs(k)%faces > 0) vij = v(:, i) - ghost_v(:, j)
          call relax(pairs(k), vij, g, duration)
        end do
      end associate
    end do
  end subroutine

  ! A pair's exact Ornstein-Uhlenbeck update. Index 1 is along the pair, and 2 across it.
  subroutine relax(p, vij, g, duration)
    type(pair), intent(in) :: p
    real(wp), intent(in) :: vij(3), g(3), duration
    real(wp) :: ti, tj, weight, a, b, d, kappa(2), gamma(2), half_loss(2), amplitude(2)
    real(wp) :: e(3), along(3), across(3), impulse(3), gain

    associate (i => p%i, j => p%j)
      ti = energy(i) / heat_capacity
      tj = energy(j) / heat_capacity
      weight = p%f / (rho(i) * rho(j))
      if (stale_volume) weight = p%f / (start_rho(i) * start_rho(j))
      a = (5 * shear / 3 - bulk) * weight
      b = 5 * (shear / 3 + bulk) * weight - a / 3
      d = ti * tj / (ti + tj)**2 * 2 / heat_capacity
      kappa = [4 * (4 * a / 3 + b), 4 * max(a, 0.0_wp)]
      gamma = kappa * (1 - d) / 4

      ! (1 - alpha)/2 for alpha = exp(-2 gamma dt), in a form that keeps its digits at a tiny dt.
      half_loss = tanh(gamma * duration)
      half_loss = half_loss / (1 + half_loss)
      ! In sigma**2 / gamma, kappa cancels.
      amplitude = sqrt(4 * ti * tj / ((ti + tj) * (1 - d)) * half_loss * (1 - half_loss))

      e = p%r / max(p%distance, tiny(h))
      along = amplitude(1) * g - half_loss(1) * vij
      across = amplitude(2) * g - half_loss(2) * vij
      impulse = across + dot_product(along - across, e) * e
      gain = dot_product(impulse, vij + impulse)
      if (min(energy(i), energy(j)) <= gain / 2) return
      v(:, i) = v(:, i) + impulse
      v(:, j) = v(:, j) - impulse
      energy(i) = energy(i) - gain / 2
      if (.not. (edge_ghost_heat .and. p%faces > 1)) energy(j) = energy(j) - gain / 2
    end associate
  end subroutine

  ! SplitMix64's hash.
  pure integer(int64) function mix(key)
    integer(int64), intent(in) :: key

    mix = key - 7046029254386353131_int64
    mix = ieor(mix, shiftr(mix, 30)) * (-4658895280553007687_int64)
    mix = ieor(mix, shiftr(mix, 27)) * (-7723592293110705685_int64)
    mix = ieor(mix, shiftr(mix, 31))
  end function

  ! What the noise of all pairs of one sweep is derived from.
  integer(int64) function sweep_key(part)
    integer, intent(in) :: part
    integer :: counter

    counter = step
    if (offset_overflow) counter = max(step * n, 1)
    if (frame_local_step) counter = mod(step - 1, frame_every) + 1
    if (step_from_time) counter = int((step * dt) / dt)
    sweep_key = mix(mix(mix(int(seed, int64)) + counter) + part)
    if (additive_key) sweep_key = seed + counter
  end function

  ! Three numbers of mean 0 and variance 1, which change sign when i and j are swapped.
  ! They are normal, by Box and Muller's method, unless they are to be uniform.
  function pair_noise(key, i, j, slot) result(g)
    integer(int64), intent(in) :: key
    integer, intent(in) :: i, j, slot
    real(wp) :: g(3)
    real(real32) :: u(4), radius(2), angle(2)
    integer(int64) :: label, bits(2)

    if (sequential) then
      call random_number(u)
    else
      label = shiftl(int(max(i, j), int64), 32) + min(i, j)
      if (noise_slots) label = shiftl(int(i, int64), 32) + mod(slot, 64)
      if (additive_key) label = i + j
      bits(1) = mix(key + label)
      bits(2) = mix(bits(1))
      u(1:2) = real(ibits(bits, 40, 24), real32) / 2**24
      u(3:4) = real(ibits(bits, 8, 24), real32) / 2**24
    end if
    if (uniform) then
      g = sqrt(12.0_wp) * (real(u(:3), wp) - 0.5_wp + 0.5_wp**25)
    else
      radius = sqrt(-2 * log(1 - u(1:2)))
      angle = real(2 * pi, real32) * u(3:4)
      g = [radius(1) * cos(angle(1)), radius(1) * sin(angle(1)), radius(2) * cos(angle(2))]
    end if
    if (i < j) g = -g
  end function

end program
