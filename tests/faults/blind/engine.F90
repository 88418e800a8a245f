! Energy-conserving SDPD for the ideal gas in a periodic box, with the variants of variants.csv.
! The environment variable VARIANT selects one; without it the correct base runs.
! Masses and Boltzmann's constant are 1. Compile with -DSINGLE for f90-single-precision.
program engine
  use, intrinsic :: iso_fortran_env, only: real32, real64, int64
  implicit none

#ifdef SINGLE
  integer, parameter :: wp = real32
#else
  integer, parameter :: wp = real64
#endif

  enum, bind(c)
    enumerator :: base = 0
    enumerator :: reference_reset, stale_image, single_fold, sort_forgets_density
    enumerator :: frozen_volumes, halo_once, lagged_pressure, sweep_snapshot
    enumerator :: subcycle_same_noise, decay_range, substep_old_density, migrant_loses_kick
    enumerator :: spill_twice, cell_capacity, byte_count, self_by_distance
    enumerator :: fixed_point_density, noise_buffer_short, thin_y, packed_indices
    enumerator :: block_remainder, grid_limit, hash_collision, private_self_term
    enumerator :: step_key_overflow, cache_stamp_wraps, draw_counter_wraps, compaction_forgets_velocity
    enumerator :: slot_leak, density_residue, verlet_list, counter_noise
    enumerator :: uniform_noise, strang, single_precision, cell_sorted
    enumerator :: shuffled_sweep, unwrapped, subcycled, position_verlet
  end enum
  character(*), parameter :: names(*) = [character(32) :: &
    'reference-reset', 'stale-image', 'single-fold', 'sort-forgets-density', &
    'frozen-volumes', 'halo-once', 'lagged-pressure', 'sweep-snapshot', &
    'subcycle-same-noise', 'decay-range', 'substep-old-density', 'migrant-loses-kick', &
    'spill-twice', 'cell-capacity', 'byte-count', 'self-by-distance', &
    'fixed-point-density', 'noise-buffer-short', 'thin-y', 'packed-indices', &
    'block-remainder', 'grid-limit', 'hash-collision', 'private-self-term', &
    'step-key-overflow', 'cache-stamp-wraps', 'draw-counter-wraps', 'compaction-forgets-velocity', &
    'slot-leak', 'density-residue', 'verlet-list', 'counter-noise', &
    'uniform-noise', 'strang', 'single-precision', 'cell-sorted', &
    'shuffled-sweep', 'unwrapped', 'subcycled', 'position-verlet']
  integer :: variant = base

  real(wp), parameter :: pi = acos(-1.0_wp), skin = 0.5_wp
  integer :: n, steps, frame_every, seed, step = 0
  real(wp) :: box(3), dt, h, molecules, shear, bulk, heat_capacity
  character(20) :: kernel_name
  real(wp), allocatable :: q(:, :), v(:, :), energy(:), rho(:), old_rho(:), pressure_term(:)
  real(wp), allocatable :: p(:, :)  ! the positions, wrapped into the box
  integer, allocatable :: id(:)  ! the place in the frames

  ! The pairs within h: their particles, the separation q_i - q_j, and F = -W'/r.
  type pair
    integer :: i, j
    real(wp) :: r(3), f
  end type
  type(pair), allocatable :: pairs(:)
  integer :: pair_count = 0

  ! The Verlet list: pairs within h + skin, with their periodic shifts.
  type candidate
    integer :: i, j
    real(wp) :: shift(3)
  end type
  type(candidate), allocatable :: list(:)
  integer :: list_count = 0, built_at = 0
  real(wp), allocatable :: reference(:, :)

  ! What single variants remember.
  real(wp), allocatable :: start_rho(:), residue(:)
  logical, allocatable :: in_halo(:), migrated(:)
  integer :: free_slots = huge(1), clock = 0, stamp = 0
  integer(int64) :: draws = 0

  call choose_variant()
  call read_input()
  if (variant == cell_sorted .or. variant == sort_forgets_density) call sort_storage()
  in_halo = any(min(q, spread(box, 2, n) - q) < h + skin, dim=1)
  call find_pairs_and_densities()
  start_rho = rho
  if (variant == slot_leak) free_slots = max(2 * pair_count, 64 * n)

  do step = 1, steps
    if (variant == strang) call sweep(dt / 2)
    if (variant == position_verlet) then
      call drift(dt / 2)
      call kick(dt, after_drift=.true.)
      call drift(dt / 2)
    else
      call kick(dt / 2, after_drift=.false.)
      call drift(dt)
      call kick(dt / 2, after_drift=.true.)
    end if
    call sweep(merge(dt / 2, dt, variant == strang))
    if (mod(step, frame_every) == 0) call print_frame()
  end do

contains

  subroutine choose_variant()
    character(64) :: name
    integer :: k

    call get_environment_variable('VARIANT', name)
    if (name == '' .or. name == 'f90-base') return
    do k = 1, size(names)
      if (name == 'f90-'//names(k)) variant = k
    end do
    if (variant == base) error stop 'unknown VARIANT'
    if ((variant == single_precision) .neqv. (wp == real32)) error stop 'compiled in the wrong precision'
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
      case ('kernel'); read (text, *) kernel_name
      case ('smoothing_length'); read (text, *) h
      case ('K'); read (text, *) molecules
      case ('viscosity'); read (text, *) shear
      case ('bulk_viscosity'); read (text, *) bulk
      end select
    end do
    close (file)
    heat_capacity = 1.5_wp * (molecules - 1)
    call random_seed(size=seed_size)
    call random_seed(put=[(int(mod(int(seed, int64) * 48271 * i, 2147483647_int64)), i=1, seed_size)])

    allocate (q(3, n), p(3, n), v(3, n), energy(n), pressure_term(n), pairs(n), list(n))
    allocate (rho(n), old_rho(n), residue(n), source=0.0_wp)
    id = [(i, i=1, n)]
    open (newunit=file, file='start.xyz', status='old', action='read')
    read (file, '(/)')
    do i = 1, n
      read (file, *) species, q(:, i), v(:, i), energy(i)
      if (variant /= unwrapped) q(:, i) = modulo(q(:, i), box)
    end do
    close (file)
  end subroutine

  subroutine print_frame()
    integer :: i, at(n)

    at(id) = [(i, i=1, n)]
    print '(i0)', n
    ! As one record, since each is a call to the system.
    print '(a, i0, *(a, 7es25.16e3))', &
      'Properties=species:S:1:pos:R:3:velo:R:3:internal_energy:R:1 step=', step, &
      (new_line('a')//'X', q(:, at(i)), v(:, at(i)), energy(at(i)), i=1, n)
  end subroutine

  ! What a signed integer of so many bits holds after it is given this value.
  elemental integer function wrapped(value, bits)
    integer(int64), intent(in) :: value
    integer, intent(in) :: bits

    wrapped = int(modulo(value + 2_int64**(bits - 1), 2_int64**bits) - 2_int64**(bits - 1))
  end function

  pure function nearest_image(r)
    real(wp), intent(in) :: r(3)
    real(wp) :: nearest_image(3)

    nearest_image = r - box * floor(r / box + 0.5_wp)
  end function

  ! The kernel W, and F = -W'/r.
  pure subroutine kernel(r, w, f)
    real(wp), intent(in) :: r
    real(wp), intent(out) :: w, f
    real(wp) :: s

    s = r / h
    if (kernel_name == 'lucy') then
      w = 105 / (16 * pi * h**3) * (1 + 3 * s) * (1 - s)**3
      f = 315 / (4 * pi * h**5) * (1 - s)**2
    else if (kernel_name == 'wendland') then
      w = 21 / (2 * pi * h**3) * (1 + 4 * s) * (1 - s)**4
      f = 210 / (pi * h**5) * (1 - s)**3
    else if (s <= 0.5_wp) then
      w = 8 / (pi * h**3) * (1 - 6 * s**2 + 6 * s**3)
      f = 48 / (pi * h**5) * (2 - 3 * s)
    else
      w = 16 / (pi * h**3) * (1 - s)**3
      f = 48 / (pi * h**5) * (1 - s)**2 / s
    end if
  end subroutine

  ! A stable counting sort of the particles by cells. The pairs must be found again after it.
  subroutine sort_storage()
    integer :: cells(3), c(3), key(n), order(n), i
    integer, allocatable :: filled(:)

    cells = max(int(box / h), 1)
    allocate (filled(0:product(cells)), source=0)
    do i = 1, n
      c = min(int(modulo(q(:, i), box) / box * cells), cells - 1)
      key(i) = c(1) + cells(1) * (c(2) + cells(2) * c(3))
      filled(key(i) + 1) = filled(key(i) + 1) + 1
    end do
    do i = 1, product(cells)
      filled(i) = filled(i) + filled(i - 1)
    end do
    do i = 1, n
      filled(key(i)) = filled(key(i)) + 1
      order(filled(key(i))) = i
    end do
    id = id(order)
    q = q(:, order)
    energy = energy(order)
    if (variant /= compaction_forgets_velocity) v = v(:, order)
    if (variant /= sort_forgets_density) old_rho = old_rho(order)
  end subroutine

  subroutine find_pairs_and_densities()
    real(wp) :: self_term, f
    integer :: i

    if (variant == density_residue) call keep_weights_of_leavers()
    do i = 1, n
      if (variant == single_fold) then
        p(:, i) = q(:, i) + merge(box, 0.0_wp, q(:, i) < 0) - merge(box, 0.0_wp, q(:, i) >= box)
      else
        p(:, i) = modulo(q(:, i), box)
      end if
    end do
    if (variant == slot_leak) free_slots = max(free_slots - count(abs(p - q) > h), 0)
    if (variant /= unwrapped .and. variant /= single_fold) q = p

    call kernel(0.0_wp, self_term, f)
    rho = self_term
    pair_count = 0
    if (any(variant == [verlet_list, reference_reset, stale_image])) then
      call pairs_from_list()
    else
      call search_cells(p, h, to_list=.false.)
    end if

    select case (variant)
    case (private_self_term)
      if (n > 10000) rho = rho + self_term
    case (fixed_point_density)
      rho = modulo(anint(rho * 2.0_wp**31), 2.0_wp**32) / 2.0_wp**31
    case (density_residue)
      rho = rho + residue
    case (slot_leak)
      pair_count = min(pair_count, free_slots)
    case (packed_indices)
      pairs(:pair_count)%i = iand(pairs(:pair_count)%i - 1, 65535) + 1
      pairs(:pair_count)%j = iand(pairs(:pair_count)%j - 1, 65535) + 1
    case (spill_twice)
      call repeat_spilled_pairs()
    end select
  end subroutine

  ! By linked cells at least the range wide. A side with room for fewer than three is left whole.
  subroutine search_cells(at, range, to_list)
    real(wp), intent(in) :: at(3, n), range
    logical, intent(in) :: to_list
    integer :: cells(3), reach(3), home(3), next(n), capacity, i, j, x, y, z, b
    integer, allocatable :: first(:), held(:)
    real(wp) :: r(3), here(3)

    cells = merge(int(box / range), 1, box >= 3 * range)
    if (variant == thin_y) cells(2) = merge(max(int(box(2) / range), 1), 1, box(1) >= 3 * range)
    reach = min(cells - 1, 1)
    capacity = merge(64, n, variant == cell_capacity .and. all(cells > 1))
    b = merge(4096, product(cells), variant == hash_collision)
    allocate (first(0:b - 1), held(0:b - 1), source=0)
    do i = 1, n
      here = at(:, i)
      home = max(min(int(here / box * cells), cells - 1), 0)
      do z = -reach(3), reach(3)
        do y = -reach(2), reach(2)
          do x = -reach(1), reach(1)
            j = first(bucket(modulo(home + [x, y, z], cells), cells))
            do while (j > 0)
              r = abs(here - at(:, j))
              if (sum(min(r, box - r)**2) < range**2) then
                r = here - at(:, j)
                r = r - box * floor(r / box + 0.5_wp)
                if (to_list) then
                  call add_candidate(candidate(i, j, here - at(:, j) - r))
                else
                  call add_pair(i, j, r)
                end if
              end if
              j = next(j)
            end do
          end do
        end do
      end do
      if (variant == grid_limit) home = min(home, 31)
      b = bucket(home, cells)
      if (held(b) == capacity) cycle
      held(b) = held(b) + 1
      next(i) = first(b)
      first(b) = i
    end do
  end subroutine

  pure integer function bucket(c, cells)
    integer, intent(in) :: c(3), cells(3)

    if (variant == hash_collision) then
      bucket = int(iand(iparity(c * [73856093_int64, 19349663_int64, 83492791_int64]), 4095_int64))
    else
      bucket = c(1) + cells(1) * (c(2) + cells(2) * c(3))
    end if
  end function

  subroutine add_candidate(new)
    type(candidate), intent(in) :: new

    if (list_count == size(list)) list = [list, list]
    list_count = list_count + 1
    list(list_count) = new
  end subroutine

  subroutine add_pair(i, j, r)
    integer, intent(in) :: i, j
    real(wp), intent(in) :: r(3)
    real(wp) :: w, f

    if (variant == self_by_distance) then
      if (sum(r**2) < 0.01_wp * h**2) return
    else if (variant == halo_once) then
      if (any(abs(p(:, i) - p(:, j)) > box / 2) .and. .not. (in_halo(i) .and. in_halo(j))) return
    end if
    call kernel(sqrt(sum(r**2)), w, f)
    rho(i) = rho(i) + w
    rho(j) = rho(j) + w
    if (pair_count == size(pairs)) pairs = [pairs, pairs]
    pair_count = pair_count + 1
    pairs(pair_count) = pair(i, j, r, f)
  end subroutine

  subroutine pairs_from_list()
    real(wp) :: r(3)
    logical :: rebuild
    integer :: k

    rebuild = .true.
    if (allocated(reference)) rebuild = step - built_at >= 50 .or. &
      any([(sum(nearest_image(p(:, k) - reference(:, k))**2) > (skin / 2)**2, k=1, n)])
    if (rebuild .or. variant == reference_reset) reference = p
    if (rebuild) then
      list_count = 0
      built_at = step
      call search_cells(p, h + skin, to_list=.true.)
    end if
    do k = 1, list_count
      r = p(:, list(k)%i) - p(:, list(k)%j)
      if (variant == stale_image) then
        r = r - list(k)%shift
      else
        r = nearest_image(r)
      end if
      if (sum(r**2) < h**2) call add_pair(list(k)%i, list(k)%j, r)
    end do
  end subroutine

  ! What a density that is updated by differences retains, if only pairs in range are visited.
  subroutine keep_weights_of_leavers()
    real(wp) :: w, f
    integer :: k

    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        if (sum(nearest_image(q(:, i) - q(:, j))**2) < h**2) cycle
        call kernel(sqrt(sum(pairs(k)%r**2)), w, f)
        residue(i) = residue(i) + w
        residue(j) = residue(j) + w
      end associate
    end do
  end subroutine

  ! A particle's pairs stand together, so a pair has spilled if the 96th before it has the same owner.
  subroutine repeat_spilled_pairs()
    integer :: k, found

    found = pair_count
    do k = 97, found
      if (pairs(k)%i /= pairs(k - 96)%i) cycle
      if (pair_count == size(pairs)) pairs = [pairs, pairs]
      pair_count = pair_count + 1
      pairs(pair_count) = pair(pairs(k)%j, pairs(k)%i, -pairs(k)%r, pairs(k)%f)
    end do
  end subroutine

  subroutine kick(duration, after_drift)
    real(wp), intent(in) :: duration
    logical, intent(in) :: after_drift
    real(wp) :: impulse(3)
    real(wp), allocatable :: before(:, :)
    logical :: refresh
    integer :: k

    refresh = .not. (variant == lagged_pressure .and. after_drift)
    if (variant == cache_stamp_wraps) then
      clock = wrapped(clock + 1_int64, 16)
      refresh = clock > stamp
      if (refresh) stamp = clock
    end if
    if (refresh) pressure_term = (molecules - 1) * energy / heat_capacity / rho  ! P / rho**2
    if (variant == migrant_loses_kick .and. after_drift) before = v
    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        impulse = duration * (pressure_term(i) + pressure_term(j)) * pairs(k)%f * pairs(k)%r
        v(:, i) = v(:, i) + impulse
        v(:, j) = v(:, j) - impulse
      end associate
    end do
    if (allocated(before)) v = merge(before, v, spread(migrated, 1, 3))
  end subroutine

  ! At a fixed entropy, (K - 1)(3/2 ln(energy) - ln(rho)).
  subroutine drift(duration)
    real(wp), intent(in) :: duration
    integer :: parts, part, last

    if (.not. all(abs(v) * dt < 1e3_wp)) error stop 'the run blew up'
    parts = 1
    if (variant == substep_old_density) parts = min(1 + int(maxval(norm2(v, 1)) * duration / (0.1_wp * h)), 4)
    last = merge(n / 8 * 8, n, variant == block_remainder)
    if (variant == migrant_loses_kick) migrated = q(3, :) < box(3) / 2
    old_rho = rho
    do part = 1, parts
      q = q + duration / parts * v
      select case (variant)
      case (cell_sorted, sort_forgets_density)
        if (mod(step, 20) == 0) call sort_storage()
      case (compaction_forgets_velocity)
        if (mod(step, 10000) == 0) call sort_storage()
      end select
      call find_pairs_and_densities()
      energy(:last) = energy(:last) * (rho(:last) / old_rho(:last))**(2.0_wp / 3)
    end do
    if (variant == migrant_loses_kick) migrated = migrated .neqv. q(3, :) < box(3) / 2
  end subroutine

  subroutine sweep(duration)
    real(wp), intent(in) :: duration
    real(wp), allocatable :: noise(:)
    integer :: parts, part

    parts = 1
    if (variant == subcycled .or. variant == subcycle_same_noise) &
      parts = 1 + int(min((shear + bulk) * duration / (0.01_wp * h**2), 3.0_wp))
    if (variant == shuffled_sweep) call shuffle_pairs()
    do part = 1, parts
      if (part == 1 .or. variant /= subcycle_same_noise) call draw_noise(noise)
      if (variant == frozen_volumes) then
        call relax_pairs(duration / parts, noise, start_rho)
      else
        call relax_pairs(duration / parts, noise, rho)
      end if
    end do
  end subroutine

  subroutine shuffle_pairs()
    type(pair) :: kept
    real(real64) :: u
    integer :: k, other

    do k = pair_count, 2, -1
      call random_number(u)
      other = min(1 + int(u * k), k)
      kept = pairs(k)
      pairs(k) = pairs(other)
      pairs(other) = kept
    end do
  end subroutine

  ! Friction and its noise, one pair after another. Index 1 is along the pair, and 2 across it.
  subroutine relax_pairs(duration, noise, density)
    real(wp), intent(in) :: duration, noise(*), density(n)
    real(wp) :: ti, tj, a, b, d, kappa(2), gamma(2), sigma2(2), half_loss(2), amplitude(2), x(2)
    real(wp) :: e(3), g(3), vij(3), along(3), across(3), impulse(3), gain
    real(wp), allocatable :: snapshot(:, :)
    integer :: neighbours(n), k

    if (variant == sweep_snapshot) snapshot = v
    neighbours = 0
    if (variant == byte_count) then
      do k = 1, pair_count
        neighbours(pairs(k)%i) = neighbours(pairs(k)%i) + 1
        neighbours(pairs(k)%j) = neighbours(pairs(k)%j) + 1
      end do
      neighbours = wrapped(int(neighbours, int64), 8)
    end if
    do k = 1, pair_count
      associate (i => pairs(k)%i, j => pairs(k)%j)
        if (neighbours(i) < 0) cycle
        ti = energy(i) / heat_capacity
        tj = energy(j) / heat_capacity
        a = (5 * shear / 3 - bulk) * pairs(k)%f / (density(i) * density(j))
        b = 5 * (shear / 3 + bulk) * pairs(k)%f / (density(i) * density(j)) - a / 3
        d = ti * tj / (ti + tj)**2 * 2 / heat_capacity
        kappa = [4 * (4 * a / 3 + b), 4 * max(a, 0.0_wp)]
        gamma = kappa * (1 - d) / 4
        sigma2 = kappa * ti * tj / (ti + tj)

        ! (1 - alpha)/2 for alpha = exp(-2 gamma dt), in a form that keeps its digits at a tiny dt.
        half_loss = tanh(gamma * duration)
        half_loss = half_loss / (1 + half_loss)
        amplitude = sqrt(sigma2 * half_loss * (1 - half_loss) / max(gamma, tiny(dt)))
        if (variant == decay_range) then
          x = 2 * min(gamma * duration, 0.05_wp)
          half_loss = x / 2 * (1 - x / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5 * (1 - x / 6 * (1 - x / 7 * (1 - x / 8)))))))
        end if

        e = pairs(k)%r / sqrt(sum(pairs(k)%r**2))
        g = noise(3 * k - 2:3 * k)
        vij = v(:, i) - v(:, j)
        if (variant == sweep_snapshot) vij = snapshot(:, i) - snapshot(:, j)
        along = amplitude(1) * g - half_loss(1) * vij
        across = amplitude(2) * g - half_loss(2) * vij
        impulse = across + dot_product(along - across, e) * e
        gain = dot_product(impulse, vij + impulse)
        if (min(energy(i), energy(j)) <= gain / 2) cycle
        v(:, i) = v(:, i) + impulse
        v(:, j) = v(:, j) - impulse
        energy(i) = energy(i) - gain / 2
        energy(j) = energy(j) - gain / 2
      end associate
    end do
  end subroutine

  ! At least three numbers of mean 0 and variance 1 for each pair; normal ones by Box and Muller's method.
  subroutine draw_noise(numbers)
    real(wp), allocatable, intent(out) :: numbers(:)
    real, allocatable :: radius(:), angle(:)

    select case (variant)
    case (counter_noise)
      call hash_noise(numbers, step)
    case (step_key_overflow)
      call hash_noise(numbers, max(wrapped(100000_int64 * step, 32), 0))
    case (uniform_noise)
      allocate (numbers(3 * pair_count))
      call random_number(numbers)
      numbers = sqrt(12.0_wp) * (numbers - 0.5_wp)
    case default
      allocate (radius(3 * pair_count / 2 + 1), angle(3 * pair_count / 2 + 1))
      call random_number(radius)
      call random_number(angle)
      radius = sqrt(-2 * log(1 - radius))
      angle = real(2 * pi) * angle
      numbers = real([radius * cos(angle), radius * sin(angle)], wp)
    end select
    if (variant == noise_buffer_short) numbers(3 * 64 * n + 1:) = 0
    draws = draws + 3 * pair_count
    if (variant == draw_counter_wraps .and. wrapped(draws, 32) < 0) numbers = 0
  end subroutine

  subroutine hash_noise(numbers, counter)
    real(wp), allocatable, intent(out) :: numbers(:)
    integer, intent(in) :: counter
    integer(int64) :: key_i, key_j, key
    real :: u(4), radius(2), angle(2)
    integer :: k

    allocate (numbers(3 * pair_count))
    key_i = mix(mix(int(seed, int64)) + counter)
    key_j = mix(mix(counter + 1_int64) + seed)
    do k = 1, pair_count
      key = mix(mix(key_i + mix(int(pairs(k)%i, int64))) + mix(key_j + pairs(k)%j))
      u = (real(shiftr(mix(key + [1, 2, 3, 4] * 2654435769_int64), 9)) + 0.5) / 2.0**23
      radius = sqrt(-2 * log(u(1:2)))
      angle = real(2 * pi) * u(3:4)
      numbers(3 * k - 2:3 * k) = [radius * cos(angle), radius(1) * sin(angle(1))]
    end do
  end subroutine

  ! A one-to-one hash of the low 32 bits.
  elemental integer(int64) function mix(value)
    integer(int64), intent(in) :: value
    integer(int64), parameter :: low = 4294967295_int64

    mix = iand(value, low)
    mix = iand(ieor(mix, shiftr(mix, 16)) * 569420461_int64, low)
    mix = iand(ieor(mix, shiftr(mix, 15)) * 1935289751_int64, low)
    mix = ieor(mix, shiftr(mix, 15))
  end function

end program
